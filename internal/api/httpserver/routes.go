// Package httpserver serves an App over HTTP.
package httpserver

import (
	"net/http"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/portcullis/portcullis/graph"
	"github.com/portcullis/portcullis/internal/api/engine"
	"github.com/portcullis/portcullis/internal/api/live"
	"github.com/portcullis/portcullis/internal/api/metrics"
	"github.com/portcullis/portcullis/internal/app"
	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/people/identity"
	"github.com/portcullis/portcullis/web/console"
	"github.com/portcullis/portcullis/web/playground"
)

func engineOptions(a *app.App) engine.Options {
	resolver := &graph.Resolver{App: a}
	return engine.Options{
		DB: a.DB, Policies: a.Policies, Records: a.Records, Limits: engine.Limits(a.Limits), Log: a.Log, Slow: a.Slow,
		Foresee: resolver.Foresee, Resolvers: resolver.Executable, Schema: a.Program.Schema, Programs: a.Program.Schemas,
		Extends: a.Program.Extends,
	}
}

// Engine returns an app's GraphQL engine. A command that serves nothing gets one only when a hook asks for it.
func Engine(a *app.App) (*engine.Engine, error) {
	if a.API.Load() == nil {
		api, err := engine.New(engineOptions(a))
		if err != nil {
			return nil, err
		}
		a.API.CompareAndSwap(nil, api)
	}
	return a.API.Load().(*engine.Engine), nil
}

// handler returns every route of the server.
func handler(a *app.App, figures *metrics.Metrics, hub *live.Hub) (http.Handler, error) {
	health, queued, options := store.NewHealth(a.DB), newCallers(a.TrustedProxies), engineOptions(a)
	options.Authenticate = queued.identifying(authenticate(a))
	options.Failed = func(cause error, shown *gqlerror.Error) {
		health.Note(cause)
		figures.Failed(shown.Extensions)
	}
	api, err := engine.New(options)
	if err != nil {
		return nil, err
	}
	throttle := throttling(api, a.TrustedProxies)
	front := func(next http.Handler) http.Handler { return withIdentity(a, throttle(queued.guessing(next))) }
	api.Live = engine.Live{
		Hub: hub, Recheck: a.Identity.Recheck, AllowsOrigin: a.Identity.AllowsOrigin,
		Front: func(next http.Handler) http.Handler { return recovered(a.Log, front(identity.OnSocket(next))) },
	}
	a.API.Store(api)
	routes := http.NewServeMux()
	routes.Handle("/graphql", api)
	healthRoutes(routes, a, health)
	identityRoutes(routes, a)
	fileRoutes(routes, a)
	playground.Register(routes)
	console.Register(routes)
	if err := programRoutes(routes, a, options.Authenticate); err != nil {
		return nil, err
	}
	return engine.NoteArrival(paced(a.Limits, observed(a.Log, figures, allowOrigins(a.Origins, front(noteRoute(routes)))))), nil
}
