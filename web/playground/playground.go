// Package playground embeds the page on which people try the API. GraphiQL is
// embedded too if "npm run build" has put it in page/bundled; if not, the page
// loads the same files from their CDN.
package playground

import (
	"embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"path"
	"strings"
)

//go:embed page
var files embed.FS

//go:embed page/libraries.json
var librariesJSON []byte

// The types are fixed here because those of the operating system can be wrong, and browsers refuse a module with the wrong one.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".json": "application/json", ".svg": "image/svg+xml", ".txt": "text/plain; charset=utf-8",
}

// Register serves the page at /playground, and its files beneath it.
func Register(routes *http.ServeMux) {
	policy := contentSecurityPolicy()
	serve := func(w http.ResponseWriter, r *http.Request, name string) {
		name = "page/" + name
		contentType := contentTypes[path.Ext(name)]
		if _, err := fs.Stat(files, name); err != nil || contentType == "" {
			http.NotFound(w, r)
			return
		}
		header := w.Header()
		header.Set("Content-Type", contentType)
		header.Set("Content-Security-Policy", policy)
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("Cache-Control", "no-cache")
		if strings.HasPrefix(name, "page/bundled/") { // These have their version in their path.
			header.Set("Cache-Control", "public, max-age=31536000, immutable")
		}
		http.ServeFileFS(w, r, files, name)
	}
	routes.HandleFunc("GET /playground", func(w http.ResponseWriter, r *http.Request) { serve(w, r, "page.html") })
	routes.Handle("GET /playground/{$}", http.RedirectHandler("/playground", http.StatusFound))
	routes.HandleFunc("GET /playground/{file...}", func(w http.ResponseWriter, r *http.Request) { serve(w, r, r.PathValue("file")) })
}

// contentSecurityPolicy lets the page, which holds tokens, run only its own
// files and the pinned ones, and talk to this server alone.
func contentSecurityPolicy() string {
	var libraries struct {
		CDN   string
		Files []struct{ Path string }
	}
	if err := json.Unmarshal(librariesJSON, &libraries); err != nil {
		panic("libraries.json is damaged: " + err.Error())
	}
	pinned := map[string]string{}
	for _, file := range libraries.Files {
		pinned[path.Ext(file.Path)] += " " + libraries.CDN + file.Path
	}
	// GraphiQL's dialogs add style elements, and its fonts and icons are data URLs.
	return "default-src 'none'; script-src 'self'" + pinned[".js"] + "; style-src 'self' 'unsafe-inline'" + pinned[".css"] +
		"; font-src data:; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
}
