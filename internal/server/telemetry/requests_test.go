package telemetry_test

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/server/telemetry"
)

// observe sends one request to a handler, and returns what an operator sees of it.
func observe(r *http.Request, handler echo.HandlerFunc) (id, seen string, panicked any) {
	var log strings.Builder
	m, e := telemetry.New(telemetry.WithRequestIDs(slog.New(slog.NewTextHandler(&log, nil)))), echo.New()
	e.Use(m.Observe)
	e.GET("/things/:id", handler)
	reply, metrics := httptest.NewRecorder(), httptest.NewRecorder()
	func() {
		defer func() { panicked = recover() }()
		e.ServeHTTP(reply, r)
	}()
	m.Metrics().ServeHTTP(metrics, httptest.NewRequest(http.MethodGet, "/", nil))
	return reply.Header().Get("X-Request-Id"), log.String() + metrics.Body.String(), panicked
}

func TestOnlyAHarmlessIDIsTaken(t *testing.T) {
	for offered, taken := range map[string]bool{
		"0b9e6c1e-5a7d-4f0e-9c55-1d2f3a4b5c6d": true, "": false, "a status=200": false, "a\n": false, "<b>": false, strings.Repeat("a", 65): false,
	} {
		r := httptest.NewRequest(http.MethodGet, "/things/1", nil)
		r.Header.Set("X-Request-Id", offered)
		id, seen, _ := observe(r, func(c echo.Context) error { return c.NoContent(http.StatusOK) })
		if id == "" || (id == offered) != taken || !strings.Contains(seen, "request_id="+id+"\n") {
			t.Errorf("%q became %q", offered, id)
		}
	}
}

func TestEveryEndingIsCounted(t *testing.T) {
	begunThen := func(cause any) echo.HandlerFunc {
		return func(c echo.Context) error {
			c.Response().WriteHeader(http.StatusOK)
			panic(cause)
		}
	}
	stream := func(c echo.Context) error { return c.Blob(http.StatusOK, "text/event-stream", nil) }
	for name, c := range map[string]struct {
		method   string
		handler  echo.HandlerFunc
		want     string
		panicked any
	}{
		"a panic":           {"GET", func(echo.Context) error { panic("bug") }, `route="/things/:id",status="500"} 1`, nil},
		"a panic midway":    {"GET", begunThen("bug"), "panic: bug", http.ErrAbortHandler},
		"a reply broken":    {"GET", begunThen(http.ErrAbortHandler), `status="500"} 1`, http.ErrAbortHandler},
		"a closed stream":   {"GET", stream, "marcgrid_event_streams 0", nil},
		"an unknown method": {"BREW", stream, `{method="other",`, nil},
	} {
		_, seen, panicked := observe(httptest.NewRequest(c.method, "/things/1", nil), c.handler)
		if !strings.Contains(seen, c.want) || panicked != c.panicked {
			t.Errorf("%s: panicked with %v, and showed:\n%s", name, panicked, seen)
		}
	}
}
