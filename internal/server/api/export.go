package api

import (
	"context"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/export"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format"
)

func (s *server) exportRoutes() {
	handle(s, on("GET /editions/{id}/export", "exportEdition", auth.Viewer, "Download the finished record").strict(), s.exportEdition)
	handle(s, on("GET /editions/{id}/export/changes", "getExportChanges", auth.Viewer, "List what an export adds to the record or mends in it"), s.exportChanges)
	handle(s, on("GET /export", "exportEditions", auth.Viewer, "Stream the finished records of a collection or a search").strict(), s.exportEditions)
	handle(s, on("GET /formats", "listFormats", auth.Viewer, "List the formats of an export"), s.formats)
}

// ExportOptions say how records are written. It is exported so that it can be embedded.
type ExportOptions struct {
	Format       string   `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Provenance   bool     `query:"provenance" doc:"Record each field's source in 883."`
	WithoutItems bool     `query:"withoutItems" doc:"Leave out the item fields of home records, of which a loader might make new items."`
	Unicode      string   `query:"unicode" enum:"nfc,nfd" doc:"The Unicode form of the text. Without it, text stays as it is."`
	Recipe       string   `query:"recipe" doc:"A recipe to follow. An export of a collection follows its own, unless this is given, or is none."`
	Options      []string `query:"option,explode" doc:"An option of the recipe, as name=value, or name={column:heading} for a cell of each edition's row. It overrules that of a collection."`
	Profile      string   `query:"profile" doc:"A profile for Dublin Core to follow. An edition or a collection follows its own, unless this is given, or is none."`
}

func (in ExportOptions) options() (export.Options, error) {
	writer, err := format.WriterOf(in.Format)
	if err == nil {
		writer, err = writer.Normalized(in.Unicode)
	}
	if err != nil {
		return export.Options{}, fault.Invalid("%v.", err)
	}
	return export.Options{Writer: writer, Provenance: in.Provenance, WithoutItems: in.WithoutItems, Recipe: in.Recipe, Options: in.Options, Profile: in.Profile}, nil
}

type exportEditionInput struct {
	ByID
	ExportOptions
}

func (s *server) exportEdition(ctx context.Context, in *exportEditionInput) (*download, error) {
	options, err := in.options()
	if err != nil {
		return nil, err
	}
	file, err := s.Export.One(ctx, in.id(), options)
	return downloadOf(file.Name, options.Writer.MediaType, file.Data), err
}

func (s *server) exportChanges(ctx context.Context, in *ByID) (*reply[editions.ExportChanges], error) {
	return replyWith(s.Editions.ExportChanges(ctx, in.id()))
}

func (s *server) formats(context.Context, *nothing) (*reply[List[format.Writer]], error) {
	return listOf(format.Writers, nil)
}

type exportEditionsInput struct {
	Selection
	ExportOptions
	Approximate bool `query:"approximate" doc:"Allow for a typing error in q, as the list of editions does."`
}

func (s *server) exportEditions(ctx context.Context, in *exportEditionsInput) (*huma.StreamResponse, error) {
	options, err := in.options()
	if err != nil {
		return nil, err
	}
	search, err := s.searchOf(ctx, in.Selection)
	if err != nil {
		return nil, err
	}
	search.Approximate = in.Approximate
	o, err := s.Export.OutputFor(ctx, search.Collection, options)
	if err != nil {
		return nil, err
	}
	return s.streamed(ctx, "marcgrid"+o.Writer.Format.Extension(), o.Writer.MediaType, func(out io.Writer) error {
		_, err := s.Export.Stream(ctx, search, o, out)
		return err
	}), nil
}
