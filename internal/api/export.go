package api

import (
	"context"
	"io"
	"mime"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/workbench"
)

func (s *server) exportRoutes() {
	handle(s, on("GET /editions/{id}/export", "exportEdition", auth.Viewer, "Download the finished record"), s.exportEdition)
	handle(s, on("GET /export", "exportEditions", auth.Viewer, "Stream the finished records of a collection or a search"), s.exportEditions)
	handle(s, on("GET /formats", "listFormats", auth.Viewer, "List the formats of an export"), s.formats)
}

type download struct {
	ContentType string `header:"Content-Type"`
	Disposition string `header:"Content-Disposition"`
	Body        []byte
}

func downloadOf(name, contentType string, data []byte) *download {
	return &download{ContentType: contentType, Disposition: mime.FormatMediaType("attachment", map[string]string{"filename": name}), Body: data}
}

// ExportOptions say how records are written. It is exported so that it can be embedded.
type ExportOptions struct {
	Format     string   `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Provenance bool     `query:"provenance" doc:"Record each field's source in 883."`
	Unicode    string   `query:"unicode" enum:"nfc,nfd" doc:"The Unicode form of the text. Without it, text stays as it is."`
	Recipe     string   `query:"recipe" doc:"A recipe to follow. An export of a collection follows its own, unless this is given, or is none."`
	Options    []string `query:"option,explode" doc:"An option of the recipe, as name=value."`
	Profile    string   `query:"profile" doc:"A profile for Dublin Core to follow. An edition or a collection follows its own, unless this is given, or is none."`
}

func (in ExportOptions) wantsOwnProfile(o workbench.Output) bool {
	return in.Profile == "" && o.Writer.DublinCore
}

func (s *server) output(ctx context.Context, in ExportOptions) (o workbench.Output, err error) {
	if o.Writer, err = format.WriterOf(in.Format); err == nil {
		o.Writer, err = o.Writer.Normalized(in.Unicode)
	}
	if err != nil {
		return o, fault.Invalid("%v.", err)
	}
	o.Provenance = in.Provenance
	o.Recipe, err = s.Workbench.PrepareNamed(ctx, in.Recipe, in.Options)
	// A profile that is broken must not hold up MARC, which it does not shape.
	if err == nil && o.Writer.DublinCore {
		o.Profile, err = s.Workbench.ProfileNamed(ctx, in.Profile)
	}
	return o, err
}

type exportEditionInput struct {
	ByID
	ExportOptions
}

func (s *server) exportEdition(ctx context.Context, in *exportEditionInput) (*download, error) {
	o, err := s.output(ctx, in.ExportOptions)
	if err == nil && in.wantsOwnProfile(o) {
		o.Profile, err = s.Workbench.ProfileOf(ctx, in.id())
	}
	if err != nil {
		return nil, err
	}
	file, err := s.Workbench.ExportOne(ctx, in.id(), o)
	return downloadOf(file.Name, o.Writer.MediaType, file.Data), err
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
	o, err := s.output(ctx, in.ExportOptions)
	if err == nil && in.Collection != "" {
		_, err = s.Workbench.Collection(ctx, in.search().Collection)
	}
	if err == nil && in.Recipe == "" {
		o.Recipe, err = s.Workbench.RecipeFor(ctx, in.search().Collection)
	}
	if err == nil && in.wantsOwnProfile(o) {
		o.Profile, err = s.Workbench.ProfileFor(ctx, in.search().Collection)
	}
	return s.streamed(ctx, "marcgrid"+o.Writer.Format.Extension(), o.Writer.MediaType, func(out io.Writer) error {
		search := in.search()
		search.Approximate = in.Approximate
		_, err := s.Workbench.Export(ctx, search, o, out)
		return err
	}), err
}

// streamed is a download that is sent as it is written.
func (s *server) streamed(ctx context.Context, name, contentType string, write func(io.Writer) error) *huma.StreamResponse {
	return &huma.StreamResponse{Body: func(stream huma.Context) {
		c, file := humaecho.UnwrapV4(stream), downloadOf(name, contentType, nil)
		c.Response().Header().Set(echo.HeaderContentType, file.ContentType)
		c.Response().Header().Set(echo.HeaderContentDisposition, file.Disposition)
		err := write(c.Response())
		if err != nil && c.Response().Committed {
			// Only a broken connection tells the client that what it has is not the whole.
			s.Log.ErrorContext(ctx, "a download broke off", "error", err)
			panic(http.ErrAbortHandler)
		}
		if err != nil {
			c.Response().Header().Del(echo.HeaderContentDisposition)
			s.handleError(err, c)
		}
	}}
}
