package httpserver

import (
	"net/http"

	"github.com/portcullis/portcullis/internal/app"
)

func identityRoutes(_ *http.ServeMux, _ *app.App) {}

func withIdentity(_ *app.App, next http.Handler) http.Handler { return next }
