package api

import (
	"context"
	"mime"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
)

func (s *server) exportRoutes() {
	handle(s, on("GET /editions/{id}/export", "exportEdition", auth.Viewer, "Download the finished record"), s.exportEdition)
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
	Format string `query:"format" enum:"marcxml" default:"marcxml"`
}

func (s *server) exportEdition(ctx context.Context, in *exportEditionInput) (*download, error) {
	record, err := s.Workbench.Finished(ctx, in.id())
	if err != nil {
		return nil, err
	}
	return downloadOf(record.First("001").Value+".xml", "application/marcxml+xml", marcxml.Document(record)), nil
}
