package api

import (
	"context"
	"mime"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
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
	Format     string `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Provenance bool   `query:"provenance" doc:"Record each field's source in 883."`
	Unicode    string `query:"unicode" enum:"nfc,nfd" doc:"The Unicode form of the text. Without it, text stays as it is."`
}

func (in ExportOptions) writer() (format.Writer, error) {
	w, err := format.WriterOf(in.Format)
	if err == nil {
		w, err = w.Normalized(in.Unicode)
	}
	if err != nil {
		return w, fault.Invalid("%v.", err)
	}
	return w, nil
}

type exportEditionInput struct {
	ByID
	ExportOptions
}

func (s *server) exportEdition(ctx context.Context, in *exportEditionInput) (*download, error) {
	w, err := in.writer()
	if err != nil {
		return nil, err
	}
	record, err := s.Workbench.Finished(ctx, in.id(), in.Provenance)
	if err != nil {
		return nil, err
	}
	data, err := w.Document(record)
	if err != nil {
		return nil, fault.Invalid("This record cannot be exported as %s: %v.", w.Label, err)
	}
	return downloadOf(record.First("001").Value+w.Format.Extension(), w.MediaType, data), nil
}

func (s *server) formats(context.Context, *nothing) (*reply[List[format.Writer]], error) {
	return listOf(format.Writers, nil)
}

type exportEditionsInput struct {
	Selection
	ExportOptions
}

func (s *server) exportEditions(ctx context.Context, in *exportEditionsInput) (*huma.StreamResponse, error) {
	w, err := in.writer()
	if err == nil && in.Collection != "" {
		_, err = s.Workbench.Collection(ctx, in.search().Collection)
	}
	return &huma.StreamResponse{Body: func(stream huma.Context) {
		c, file := humaecho.UnwrapV4(stream), downloadOf("marcgrid"+w.Format.Extension(), w.MediaType, nil)
		c.Response().Header().Set(echo.HeaderContentType, file.ContentType)
		c.Response().Header().Set(echo.HeaderContentDisposition, file.Disposition)
		_, err := s.Workbench.Export(ctx, in.search(), w, in.Provenance, c.Response())
		if err != nil && c.Response().Committed {
			// Only a broken connection tells the client that what it has is not the whole.
			s.Log.ErrorContext(ctx, "an export broke off", "error", err)
			panic(http.ErrAbortHandler)
		}
		if err != nil {
			c.Response().Header().Del(echo.HeaderContentDisposition)
			s.handleError(err, c)
		}
	}}, err
}
