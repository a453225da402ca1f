package api

import (
	"context"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// monitoringRoutes stand outside the API, where probes and Prometheus look for them.
func (s *server) monitoringRoutes(e *echo.Echo, metrics http.Handler) {
	methods := []string{http.MethodGet, http.MethodHead}
	e.Match(methods, "/healthz", alive)
	e.Match(methods, "/readyz", s.ready)
	e.Match(methods, "/metrics", echo.WrapHandler(metrics), s.requireAdminToken)
}

// alive asks nothing of the database, as restarting marcgrid would not bring that back.
func alive(c echo.Context) error {
	return c.JSON(http.StatusOK, map[string]string{"status": "ok"})
}

func (s *server) ready(c echo.Context) error {
	ctx, cancel := context.WithTimeout(c.Request().Context(), 3*time.Second)
	defer cancel()
	if err := s.Editions.Ping(ctx); err != nil {
		s.Log.ErrorContext(ctx, "the database does not answer", "error", err)
		return echo.NewHTTPError(http.StatusServiceUnavailable, "The database does not answer. The server's log says why.")
	}
	return alive(c)
}

func (s *server) requireAdminToken(next echo.HandlerFunc) echo.HandlerFunc {
	const wanted = `The metrics need an admin's API token, sent as "Authorization: Bearer TOKEN".`
	return func(c echo.Context) error {
		c.Request().Header.Del(echo.HeaderCookie)
		if c.Request().Header.Get(echo.HeaderAuthorization) == "" {
			return fault.New(fault.ErrUnauthenticated, wanted)
		}
		user, err := s.identify(c.Request())
		if err != nil {
			return err
		}
		if !user.Role.Includes(auth.Admin) {
			return fault.New(fault.ErrForbidden, wanted)
		}
		return next(c)
	}
}
