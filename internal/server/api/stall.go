package api

import (
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"
)

// stallTime is how long a client may send nothing of a body, or take nothing of a reply.
const stallTime = 2 * time.Minute

// dropStalled closes the connection of a client that has stalled. The server's own
// timeouts are for a whole request, and a load or an export may take hours.
func dropStalled(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r, reply := c.Request(), c.Response()
		conn := http.NewResponseController(reply.Writer)
		w := watchedWriter{ResponseWriter: reply.Writer, conn: conn}
		reply.Writer = w
		defer w.extend() // for what net/http still has to send
		if r.Body != http.NoBody {
			body := &watchedBody{ReadCloser: r.Body, conn: conn}
			body.extend() // net/http reads a body that the handler refuses
			r.Body = body
			c.SetRequest(r.WithContext(context.WithValue(r.Context(), bodyKey{}, body)))
			defer body.end()
		}
		return next(c)
	}
}

type watchedWriter struct {
	http.ResponseWriter
	conn *http.ResponseController
}

func (w watchedWriter) Write(p []byte) (int, error) {
	w.extend()
	return w.ResponseWriter.Write(p)
}

func (w watchedWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

func (w watchedWriter) extend() {
	_ = w.conn.SetWriteDeadline(time.Now().Add(stallTime)) // a broken connection fails the write too
}

// A watchedBody sets no deadline after its end or that of its request. By then
// net/http is reading the connection itself, and would take a timeout for the client's leaving.
type watchedBody struct {
	io.ReadCloser
	conn *http.ResponseController

	mu    sync.Mutex // a load reads on another goroutine
	ended bool

	stalled atomic.Bool
}

func (b *watchedBody) Read(p []byte) (int, error) {
	b.extend()
	n, err := b.ReadCloser.Read(p)
	if err != nil {
		b.stalled.Store(errors.Is(err, os.ErrDeadlineExceeded) || b.stalled.Load())
		b.end()
	}
	return n, err
}

type bodyKey struct{}

// hasStalled reports whether a request's body stopped arriving, whatever error its reader has made of that.
func hasStalled(ctx context.Context) bool {
	body, ok := ctx.Value(bodyKey{}).(*watchedBody)
	return ok && body.stalled.Load()
}

func (b *watchedBody) extend() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !b.ended {
		_ = b.conn.SetReadDeadline(time.Now().Add(stallTime)) // a broken connection fails the read too
	}
}

func (b *watchedBody) end() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.ended = true
}
