package telemetry

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// statusGone is nginx's status for a client that left before its answer.
const statusGone = 499

// A Monitor logs and counts the requests of one server.
type Monitor struct {
	log       *slog.Logger
	metrics   http.Handler
	requests  *prometheus.CounterVec
	durations *prometheus.HistogramVec
	streams   prometheus.Gauge
}

// New returns a monitor whose metrics include those of more. The log should come from [WithRequestIDs].
func New(log *slog.Logger, more ...prometheus.Collector) *Monitor {
	m := &Monitor{
		log: log,
		requests: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "marcgrid_http_requests_total", Help: "Requests that have ended.",
		}, []string{"method", "route", "status"}),
		durations: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "marcgrid_http_request_duration_seconds", Help: "How long requests took, event streams aside.",
		}, []string{"method", "route"}),
		streams: prometheus.NewGauge(prometheus.GaugeOpts{Name: "marcgrid_event_streams", Help: "Open streams of live updates."}),
	}
	registry := prometheus.NewRegistry()
	registry.MustRegister(m.requests, m.durations, m.streams, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	registry.MustRegister(more...)
	m.metrics = promhttp.HandlerFor(registry, promhttp.HandlerOpts{
		ErrorHandling: promhttp.ContinueOnError, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
	})
	return m
}

// Metrics returns the handler that Prometheus reads. It does no authentication.
func (m *Monitor) Metrics() http.Handler { return m.metrics }

// Observe is the outermost middleware. It gives a request its id, turns a panic
// into an error, and logs and counts the request when it ends.
func (m *Monitor) Observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		began, id := time.Now(), requestIDFrom(c.Request().Header.Get(echo.HeaderXRequestID))
		c.SetRequest(c.Request().WithContext(context.WithValue(c.Request().Context(), requestKey{}, id)))
		c.Response().Header().Set(echo.HeaderXRequestID, id)
		var streaming bool
		c.Response().Before(func() {
			if streaming = c.Response().Header().Get(echo.HeaderContentType) == "text/event-stream"; streaming {
				m.streams.Inc()
			}
		})
		aborted := m.serve(c, next)
		if streaming {
			m.streams.Dec()
		}
		m.record(c, time.Since(began), streaming, aborted)
		if aborted {
			panic(http.ErrAbortHandler)
		}
		return nil
	}
}

// serve runs the handler, and reports whether its reply was aborted midway.
func (m *Monitor) serve(c echo.Context, next echo.HandlerFunc) (aborted bool) {
	defer func() {
		cause := recover()
		if aborted = cause == http.ErrAbortHandler; cause == nil || aborted { //nolint:errorlint // net/http compares it so
			return
		}
		err := fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		if aborted = c.Response().Committed; aborted {
			m.log.ErrorContext(c.Request().Context(), "a reply broke off", "error", err)
		} else {
			c.Error(err)
		}
	}()
	if err := next(c); err != nil {
		c.Error(err)
	}
	return false
}

// record leaves out the query and the headers, where searches and secrets are.
func (m *Monitor) record(c echo.Context, took time.Duration, streaming, aborted bool) {
	r, status := c.Request(), c.Response().Status
	if aborted {
		status = http.StatusInternalServerError
	}
	if status == http.StatusInternalServerError && r.Context().Err() != nil {
		status = statusGone
	}
	method := knownMethod(r.Method)
	m.requests.WithLabelValues(method, c.Path(), strconv.Itoa(status)).Inc()
	if !streaming {
		m.durations.WithLabelValues(method, c.Path()).Observe(took.Seconds())
	}
	m.log.LogAttrs(r.Context(), slog.LevelInfo, "request",
		slog.String("method", method), slog.String("path", fmt.Sprintf("%.200s", r.URL.Path)), slog.Int("status", status),
		slog.Float64("ms", float64(took.Microseconds())/1000), slog.Int64("bytes", c.Response().Size), slog.String("remote", c.RealIP()))
}

// knownMethod keeps clients from creating metric series with made-up methods.
func knownMethod(method string) string {
	switch method {
	case http.MethodGet, http.MethodHead, http.MethodPost, http.MethodPut, http.MethodPatch, http.MethodDelete, http.MethodOptions:
		return method
	}
	return "other"
}
