// Package api serves the HTTP API and the web interface. It turns requests into
// calls on the workbench and its errors into problem documents, and no more.
package api

import (
	"io/fs"
	"log/slog"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/marcgrid/marcgrid/internal/accounts"
	"github.com/marcgrid/marcgrid/internal/linking"
	"github.com/marcgrid/marcgrid/internal/live"
	"github.com/marcgrid/marcgrid/internal/monitor"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

// Prefix is where the API's routes stand.
const Prefix = "/api/v1"

// Options are what a server is made of.
type Options struct {
	Workbench *workbench.Workbench
	Linker    *linking.Linker
	Accounts  *accounts.Accounts
	Hub       *live.Hub
	// Frontend holds the built web interface.
	Frontend fs.FS
	// PublicURL is the address that people use, if a proxy stands in front.
	PublicURL string
	Log       *slog.Logger
	// Metrics are served beside those of the requests and the Go runtime.
	Metrics []prometheus.Collector
}

type server struct {
	Options
	api huma.API
}

// New returns the handler of every route.
func New(o Options) http.Handler {
	o.Log = monitor.WithRequestIDs(o.Log)
	e, m := echo.New(), monitor.New(o.Log, o.Metrics...)
	s := newServer(e, o)
	e.HTTPErrorHandler = s.handleError
	e.Use(m.Observe, securityHeaders(), s.refuseCrossSite())
	s.monitoringRoutes(e, m.Metrics())
	e.Match([]string{http.MethodGet, http.MethodHead}, "/*", s.page)
	return e
}

// Document returns the OpenAPI document, which needs no database.
func Document() *huma.OpenAPI {
	return newServer(echo.New(), Options{}).api.OpenAPI()
}

func newServer(e *echo.Echo, o Options) *server {
	s := &server{Options: o, api: humaecho.NewV4WithGroup(e, e.Group(Prefix), documentConfig())}
	s.sessionRoutes()
	s.editionRoutes()
	s.recordRoutes()
	s.draftRoutes()
	s.exportRoutes()
	s.descriptionRoutes()
	s.recipeRoutes()
	s.profileRoutes()
	s.sourceRoutes()
	s.jobRoutes()
	s.gatheringRoutes()
	s.collectionRoutes()
	s.memberRoutes()
	s.eventRoutes()
	s.reviewRoutes()
	s.authorityRoutes()
	s.userRoutes()
	s.definitionRoutes()
	return s
}
