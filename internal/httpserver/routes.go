// Package httpserver serves an App over HTTP.
package httpserver

import (
	"context"
	"io"
	"net/http"
	"time"

	"github.com/portcullis/portcullis/graph"
	"github.com/portcullis/portcullis/internal/app"
	"github.com/portcullis/portcullis/internal/engine"
)

const readyTimeout = 3 * time.Second

// Handler returns every route of the server.
func Handler(a *app.App) (http.Handler, error) {
	resolver := &graph.Resolver{App: a}
	api, err := engine.New(engine.Options{
		DB: a.DB, Policies: a.Policies, Records: a.Records, Limits: a.Limits, Log: a.Log,
		Authenticate: a.Identity.Authenticate,
		Resolvers:    resolver.Executable,
	})
	if err != nil {
		return nil, err
	}
	routes := http.NewServeMux()
	routes.Handle("/graphql", api)
	routes.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "ok\n") })
	routes.HandleFunc("GET /readyz", ready(a))
	identityRoutes(routes, a)
	fileRoutes(routes, a)
	playgroundRoutes(routes, a)
	accessRoutes(routes, a)
	crossOrigin, err := allowOrigins(a.Origins)
	if err != nil {
		return nil, err
	}
	return observed(a.Log, crossOrigin(withIdentity(a, routes))), nil
}

func ready(a *app.App) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), readyTimeout)
		defer cancel()
		if _, err := a.Policies.Current(ctx); err != nil {
			a.Log.WarnContext(ctx, "not ready", "error", err)
			http.Error(w, "the database is unavailable", http.StatusServiceUnavailable)
			return
		}
		_, _ = io.WriteString(w, "ready\n")
	}
}
