package api

import (
	"context"
	"io"
	"mime"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"
)

type download struct {
	ContentType string `header:"Content-Type"`
	Disposition string `header:"Content-Disposition"`
	Body        []byte
}

func downloadOf(name, contentType string, data []byte) *download {
	return &download{ContentType: contentType, Disposition: mime.FormatMediaType("attachment", map[string]string{"filename": name}), Body: data}
}

// streamed is a download that is sent as it is written.
func (s *server) streamed(ctx context.Context, name, contentType string, write func(io.Writer) error) *huma.StreamResponse {
	return &huma.StreamResponse{Body: func(stream huma.Context) {
		c, file := humaecho.UnwrapV4(stream), downloadOf(name, contentType, nil)
		c.Response().Header().Set(echo.HeaderContentType, file.ContentType)
		c.Response().Header().Set(echo.HeaderContentDisposition, file.Disposition)
		err := write(c.Response())
		if err != nil && c.Response().Committed {
			// Breaking the connection is the only way to tell the client that the file is incomplete.
			s.Log.ErrorContext(ctx, "a download broke off", "error", err)
			panic(http.ErrAbortHandler)
		}
		if err != nil {
			c.Response().Header().Del(echo.HeaderContentDisposition)
			s.handleError(err, c)
		}
	}}
}
