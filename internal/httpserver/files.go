package httpserver

import (
	"net/http"

	"github.com/portcullis/portcullis/internal/app"
)

func fileRoutes(_ *http.ServeMux, _ *app.App) {}
