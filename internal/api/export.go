package api

import (
	"context"
	"mime"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
)

func (s *server) exportRoutes() {
	handle(s, on("GET /editions/{id}/export", "exportEdition", auth.Viewer, "Download the finished record"), s.exportEdition)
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

type exportEditionInput struct {
	ByID
	Format     string `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Provenance bool   `query:"provenance" doc:"Record each field's source in 883."`
	Unicode    string `query:"unicode" enum:"nfc,nfd" doc:"The Unicode form of the text. Without it, text stays as it is."`
}

func (in exportEditionInput) writer() (format.Writer, error) {
	w, err := format.WriterOf(in.Format)
	if err == nil {
		w, err = w.Normalized(in.Unicode)
	}
	if err != nil {
		return w, fault.Invalid("%v.", err)
	}
	return w, nil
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
