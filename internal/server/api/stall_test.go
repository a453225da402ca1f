package api

import (
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"testing"
	"testing/synctest"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// A pipeListener serves connections in memory, so that a test can run on synctest's clock.
type pipeListener chan net.Conn

func (l pipeListener) Accept() (net.Conn, error) {
	if conn, ok := <-l; ok {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (l pipeListener) Close() error   { close(l); return nil }
func (l pipeListener) Addr() net.Addr { return &net.UnixAddr{} }

func TestOnlyAStalledClientIsDropped(t *testing.T) {
	const pause = stallTime * 3 / 4
	// It reads a body, works for long, and answers at length.
	work := func(c echo.Context) error {
		if _, err := io.ReadAll(c.Request().Body); err != nil {
			if status := (&server{}).problem(c.Request().Context(), "", fault.Invalid("A reader's own words.")).GetStatus(); status != http.StatusRequestTimeout {
				t.Errorf("a stalled upload gets %d", status)
			}
			return err
		}
		time.Sleep(2 * stallTime)
		_, err := c.Response().Write(make([]byte, 1<<20))
		return errors.Join(err, c.Request().Context().Err())
	}
	for name, client := range map[string]struct {
		sends int
		reads bool
		want  error
	}{
		"slow":          {sends: 3, reads: true},
		"stops sending": {sends: 2, reads: true, want: os.ErrDeadlineExceeded},
		"stops reading": {sends: 3, want: os.ErrDeadlineExceeded},
	} {
		synctest.Test(t, func(t *testing.T) {
			e, ended := echo.New(), make(chan error)
			e.POST("/", func(c echo.Context) error { ended <- work(c); return nil }, dropStalled)
			server, listener := &http.Server{Handler: e}, make(pipeListener, 1)
			ours, theirs := net.Pipe()
			listener <- theirs
			go func() { _ = server.Serve(listener) }()
			defer server.Close()

			_, _ = io.WriteString(ours, "POST / HTTP/1.1\r\nHost: marcgrid\r\nContent-Length: 3\r\n\r\n")
			for range client.sends {
				time.Sleep(pause)
				_, _ = io.WriteString(ours, "x")
			}
			if client.reads {
				go func() { _, _ = io.Copy(io.Discard, ours) }()
			}
			if err := <-ended; !errors.Is(err, client.want) {
				t.Errorf("%s: the request ended with %v, want %v", name, err, client.want)
			}
		})
	}
}
