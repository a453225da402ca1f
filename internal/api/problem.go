package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/danielgtaylor/huma/v2"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/fault"
)

var statusOf = map[error]int{
	fault.ErrInvalid:   http.StatusUnprocessableEntity,
	fault.ErrNotFound:  http.StatusNotFound,
	fault.ErrConflict:  http.StatusConflict,
	fault.ErrTooLarge:  http.StatusRequestEntityTooLarge,
	fault.ErrStranger:  http.StatusUnauthorized,
	fault.ErrForbidden: http.StatusForbidden,
}

// problem is the one place where an error becomes a status. What is not a fault
// is logged, and its detail kept from the client.
func (s *server) problem(ctx context.Context, operation string, err error) huma.StatusError {
	if f, ok := errors.AsType[*fault.Error](err); ok {
		return huma.NewError(statusOf[f.Kind], f.Message)
	}
	if refusal, ok := errors.AsType[*echo.HTTPError](err); ok {
		return huma.NewError(refusal.Code, fmt.Sprint(refusal.Message))
	}
	if ctx.Err() == nil {
		s.Log.ErrorContext(ctx, "request failed", "operation", operation, "error", err)
	}
	return huma.Error500InternalServerError("marcgrid could not do this. Try again; if it keeps failing, the server's log says why.")
}

// handleError answers for errors outside the API's handlers, such as an unknown route.
func (s *server) handleError(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	problem := s.problem(c.Request().Context(), c.Path(), err)
	if problem.GetStatus() == http.StatusUnauthorized {
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, "Bearer")
	}
	c.Response().Header().Set(echo.HeaderContentType, "application/problem+json")
	_ = c.JSON(problem.GetStatus(), problem) // the client has gone
}
