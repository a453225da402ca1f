package api

import (
	"io/fs"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// page serves the web interface. Any address that is not a file is one of its
// screens, which the browser draws from index.html.
func (s *server) page(c echo.Context) error {
	name := strings.TrimPrefix(c.Request().URL.Path, "/")
	if strings.HasPrefix(name, "api/") {
		return fault.NotFound("There is no such route. %s", seeDocument)
	}
	info, err := fs.Stat(s.Frontend, name)
	isFile, isAsset := err == nil && !info.IsDir(), strings.HasPrefix(name, "assets/")
	caching := "no-cache"
	switch {
	case isAsset && !isFile:
		return fault.NotFound("This file is not part of this version of marcgrid. Load the page again.")
	case isAsset:
		caching = "public, max-age=31536000, immutable" // its name changes with its content
	case !isFile:
		name = "index.html"
	}
	c.Response().Header().Set(echo.HeaderCacheControl, caching)
	http.ServeFileFS(c.Response(), c.Request(), s.Frontend, name)
	return nil
}
