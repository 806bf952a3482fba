package httpserver

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/portcullis/portcullis/internal/requestid"
)

// observed gives each request an id, and logs it at the debug level. The query
// string stays out of the log, because it may hold data or a code.
func observed(log *slog.Logger, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ctx, id := requestid.New(r.Context())
		w.Header().Set("X-Request-Id", id)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		start := time.Now()
		next.ServeHTTP(w, r.WithContext(ctx))
		log.LogAttrs(ctx, slog.LevelDebug, "request", slog.String("requestId", id),
			slog.String("method", r.Method), slog.String("path", r.URL.Path), slog.Duration("took", time.Since(start)))
	})
}
