package httpserver

import (
	"net/http"

	"github.com/portcullis/portcullis/internal/app"
)

func accessRoutes(_ *http.ServeMux, _ *app.App) {}
