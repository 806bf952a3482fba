package httpserver

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/portcullis/portcullis/internal/app"
)

// Serve answers on the listener and does the background work until ctx ends.
// Then it takes no new request, and lets those under way finish.
func Serve(ctx context.Context, a *app.App, listener net.Listener) error {
	handler, err := Handler(a)
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		ErrorLog:          slog.NewLogLogger(a.Log.Handler(), slog.LevelWarn),
	}
	ctx, stop := context.WithCancel(ctx)
	var background sync.WaitGroup
	defer background.Wait()
	defer stop()
	background.Go(func() { a.Work(ctx) })
	background.Go(func() { a.Identity.Work(ctx) })

	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	a.Log.Info("shutting down")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), a.Limits.Time+time.Second)
	defer cancel()
	if err := server.Shutdown(grace); err != nil {
		return errors.Join(err, server.Close())
	}
	return nil
}
