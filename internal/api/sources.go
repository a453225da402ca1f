package api

import (
	"context"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

func (s *server) sourceRoutes() {
	handle(s, on("GET /sources", "listSources", auth.Viewer, "List the sources"), s.sources)
	handle(s, on("GET /readings", "listReadings", auth.Viewer, "Say what a text may be: a name or an identifier"), s.readings)
}

func (s *server) sources(context.Context, *nothing) (*reply[List[fetchers.About]], error) {
	return listOf(s.Workbench.Sources(), nil)
}

type readingsInput struct {
	Text string `query:"text" maxLength:"1000"`
}

func (s *server) readings(_ context.Context, in *readingsInput) (*reply[List[workbench.Reading]], error) {
	return listOf(s.Workbench.Readings(in.Text), nil)
}
