package httpserver

import (
	"net/http"

	"github.com/portcullis/portcullis/internal/app"
)

func playgroundRoutes(_ *http.ServeMux, _ *app.App) {}
