// Package access embeds the page on which owners review who can reach what.
// The page holds no data: it signs in and asks the public API like any client.
package access

import (
	"embed"
	"io/fs"
	"net/http"
	"strings"
)

//go:embed *.html *.css *.js *.svg
var files embed.FS

// The page holds an owner's token, so it runs only its own files and can turn no string into markup.
const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

// The types are fixed here because those of the operating system can be wrong, and browsers refuse a module with the wrong one.
var contentTypes = map[string]string{
	"html": "text/html; charset=utf-8", "css": "text/css; charset=utf-8", "js": "text/javascript; charset=utf-8", "svg": "image/svg+xml",
}

// Register serves the page at /access, and its files beneath it.
func Register(routes *http.ServeMux) {
	routes.HandleFunc("GET /access", func(w http.ResponseWriter, r *http.Request) { serve(w, r, "page.html") })
	routes.Handle("GET /access/{$}", http.RedirectHandler("/access", http.StatusMovedPermanently))
	routes.HandleFunc("GET /access/{file}", func(w http.ResponseWriter, r *http.Request) { serve(w, r, r.PathValue("file")) })
}

func serve(w http.ResponseWriter, r *http.Request, name string) {
	_, extension, _ := strings.Cut(name, ".")
	if _, err := fs.Stat(files, name); err != nil || contentTypes[extension] == "" {
		http.NotFound(w, r)
		return
	}
	header := w.Header()
	header.Set("Content-Type", contentTypes[extension])
	header.Set("Content-Security-Policy", contentSecurityPolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cache-Control", "no-cache")
	http.ServeFileFS(w, r, files, name)
}
