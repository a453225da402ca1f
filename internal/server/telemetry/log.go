// Package telemetry shows operators what a server is doing: a log line and an id
// for each request, and Prometheus metrics.
package telemetry

import (
	"context"
	"crypto/rand"
	"log/slog"
	"regexp"
)

type requestKey struct{}

// RequestID returns the id of the request that ctx belongs to, or "".
func RequestID(ctx context.Context) string {
	id, _ := ctx.Value(requestKey{}).(string)
	return id
}

// validRequestID matches the ids of proxies, such as UUIDs, and nothing that could forge a line or a header.
var validRequestID = regexp.MustCompile(`^[A-Za-z0-9][\w.-]*$`)

func requestIDFrom(offered string) string {
	if len(offered) <= 64 && validRequestID.MatchString(offered) {
		return offered
	}
	return rand.Text()[:16]
}

// WithRequestIDs returns a logger that adds the id to each line logged with a request's context.
func WithRequestIDs(log *slog.Logger) *slog.Logger {
	return slog.New(idHandler{log.Handler()})
}

type idHandler struct{ slog.Handler }

func (h idHandler) Handle(ctx context.Context, r slog.Record) error {
	if id := RequestID(ctx); id != "" {
		r = r.Clone()
		r.AddAttrs(slog.String("request_id", id))
	}
	return h.Handler.Handle(ctx, r)
}

func (h idHandler) WithAttrs(attrs []slog.Attr) slog.Handler {
	return idHandler{h.Handler.WithAttrs(attrs)}
}

func (h idHandler) WithGroup(name string) slog.Handler { return idHandler{h.Handler.WithGroup(name)} }
