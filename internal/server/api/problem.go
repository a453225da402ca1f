package api

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/server/telemetry"
)

var statusOf = map[error]int{
	fault.ErrInvalid:         http.StatusUnprocessableEntity,
	fault.ErrNotFound:        http.StatusNotFound,
	fault.ErrConflict:        http.StatusConflict,
	fault.ErrTooLarge:        http.StatusRequestEntityTooLarge,
	fault.ErrUnauthenticated: http.StatusUnauthorized,
	fault.ErrForbidden:       http.StatusForbidden,
	fault.ErrRateLimited:     http.StatusTooManyRequests,
	fault.ErrSource:          http.StatusBadGateway,
}

// humaErrors rewords huma's errors about a body. They have no code, so the key is the start of the text.
var humaErrors = map[string]struct {
	status int
	detail string
}{
	"request body is too large": {http.StatusRequestEntityTooLarge, fmt.Sprintf("A request that is not an upload may be at most %d MiB. Send it in parts.", maxJSON>>20)},
	"request body is required":  {http.StatusBadRequest, "This route needs a body of JSON. " + seeDocument},
	"request body read timeout": {http.StatusRequestTimeout, "The request stopped arriving. Send it again."},
	"cannot read request body":  {http.StatusBadRequest, "The request did not arrive whole. Send it again."},
}

const seeDocument = "See " + Prefix + "/openapi.json."

// newProblem puts what is wrong with a request into the detail, where people
// look. It does not repeat the values, which may be a whole file or a password.
func newProblem(status int, detail string, causes ...error) huma.StatusError {
	for start, refusal := range humaErrors {
		if strings.HasPrefix(detail, start) {
			status, detail, causes = refusal.status, refusal.detail, nil
		}
	}
	problem := &huma.ErrorModel{Status: status, Title: http.StatusText(status), Detail: detail}
	var mistakes []string
	for _, cause := range causes {
		if d, ok := errors.AsType[*huma.ErrorDetail](cause); ok {
			problem.Add(&huma.ErrorDetail{Message: d.Message, Location: d.Location})
			mistakes = append(mistakes, d.Location+": "+d.Message)
		}
	}
	switch {
	case status == http.StatusUnsupportedMediaType:
		problem.Detail = `This route takes JSON. Send it with "Content-Type: application/json".`
	case len(mistakes) > 0:
		problem.Detail = "The request has a mistake in " + strings.Join(mistakes, "; ") + ". " + seeDocument
	}
	return problem
}

var errTooSlow = errors.New("the request took too long")

// problem is the one place where an error becomes a status. What is not a fault
// is logged, and its detail kept from the client.
func (s *server) problem(ctx context.Context, operation string, err error) huma.StatusError {
	if errors.Is(context.Cause(ctx), errTooSlow) {
		return huma.Error503ServiceUnavailable(fmt.Sprintf("marcgrid gave up after %.0f minutes. Look at what was saved, and ask for less at a time.", maxTime.Minutes()))
	}
	if hasStalled(ctx) {
		return newProblem(http.StatusRequestTimeout, "request body read timeout")
	}
	if f, ok := errors.AsType[*fault.Error](err); ok {
		return huma.NewError(statusOf[f.Kind], f.Message)
	}
	if errors.Is(err, echo.ErrMethodNotAllowed) {
		return huma.Error405MethodNotAllowed("No route has this method and path. " + seeDocument)
	}
	if refusal, ok := errors.AsType[*echo.HTTPError](err); ok {
		return huma.NewError(refusal.Code, fmt.Sprint(refusal.Message))
	}
	if ctx.Err() == nil {
		s.Log.ErrorContext(ctx, "request failed", "operation", operation, "error", err)
	}
	switch {
	case errors.Is(err, fault.ErrUnavailable):
		// The answer to a commit can be lost, and a request can fail after its commit.
		return huma.Error503ServiceUnavailable("marcgrid cannot reach its database just now. " +
			"If you were saving something, it may or may not have been saved: look again in a moment.")
	case errors.Is(err, fault.ErrDiskFull):
		return huma.NewError(http.StatusInsufficientStorage, "The database's disk is full. "+
			"What was saved before is safe; ask whoever runs marcgrid to make room, then try again.")
	}
	return huma.Error500InternalServerError("marcgrid could not do this. Try again; if it keeps failing, the server's log says why, under the request id " + telemetry.RequestID(ctx) + ".")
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
