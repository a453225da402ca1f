package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func (s *server) sourceRoutes() {
	handle(s, on("GET /sources", "listSources", auth.Viewer, "List the sources"), s.sources)
	handle(s, on("GET /sources/{name}/search", "searchSource", auth.Viewer, "Search a source by words, the best hit first"), s.searchSource)
	handle(s, on("GET /sources/{name}/record", "previewRecord", auth.Viewer, "Get a source's record without attaching it"), s.preview)
	handle(s, on("GET /readings", "listReadings", auth.Viewer, "Say what a text may be: a name or an identifier"), s.interpretations)
}

func (s *server) sources(ctx context.Context, _ *nothing) (*reply[List[gather.Source]], error) {
	return listOf(s.Gather.Sources(ctx))
}

type searchSourceInput struct {
	Name  string `path:"name"`
	Words string `query:"q" maxLength:"1000"`
}

func (s *server) searchSource(ctx context.Context, in *searchSourceInput) (*reply[List[gather.SearchHit]], error) {
	return listOf(s.Gather.SearchSource(ctx, in.Name, in.Words))
}

type previewInput struct {
	Name       string `path:"name"`
	Identifier string `query:"identifier" required:"true" maxLength:"500"`
}

// A Preview is a record that has not been attached.
type Preview struct {
	Record *marc.Record `json:"record"`
}

func (s *server) preview(ctx context.Context, in *previewInput) (*reply[Preview], error) {
	record, err := s.Gather.Preview(ctx, in.Name, in.Identifier)
	return replyWith(Preview{record}, err)
}

type interpretationsInput struct {
	Text string `query:"text" maxLength:"1000"`
}

func (s *server) interpretations(ctx context.Context, in *interpretationsInput) (*reply[List[gather.Interpretation]], error) {
	return listOf(s.Gather.Interpretations(ctx, in.Text))
}
