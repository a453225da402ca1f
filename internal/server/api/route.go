package api

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// anyone is the role of a route that needs no sign-in.
const anyone auth.Role = "anyone"

// maxJSON is the most bytes in a body that is not a file. It has room for the longest rulebook, escaped.
const maxJSON = 4 << 20

// maxTime is how long a request may work, unless it sends or takes a file.
const maxTime = 5 * time.Minute

// A route is one operation of the API. It cannot be made without saying who may call it.
type route struct {
	huma.Operation
	role auth.Role
	// body describes a request body that the handler reads for itself.
	body *huma.RequestBody
}

// on describes a route by a pattern such as "GET /editions".
func on(pattern, id string, role auth.Role, summary string) route {
	method, path, _ := strings.Cut(pattern, " ")
	return route{role: role, Operation: huma.Operation{
		Method: method, Path: path, OperationID: id, Summary: summary,
		Extensions: map[string]any{"x-role": role},
	}}
}

func (r route) created() route {
	r.DefaultStatus = http.StatusCreated
	return r
}

func (r route) accepted() route {
	r.DefaultStatus = http.StatusAccepted
	return r
}

// strict refuses a query parameter that the route does not take. Ignored, a
// misspelt one would give a file of the wrong records that looks like the right one.
func (r route) strict() route {
	r.RejectUnknownQueryParameters = true
	return r
}

// handle serves a route, behind the check of its role.
func handle[In, Out any](s *server, r route, handler func(context.Context, *In) (*Out, error)) {
	r.Tags, r.MaxBodyBytes = []string{s.subject}, maxJSON
	r.BodyReadTimeout = -1 // the library's 5 seconds for a whole body would cut off a slow line; see dropStalled
	if r.role != anyone {
		r.Security = []map[string][]string{{"token": {}}, {"cookie": {}}}
		r.Middlewares = append(r.Middlewares, s.require(r.role))
	}
	_, isStream := any(new(Out)).(*huma.StreamResponse)
	huma.Register(s.api, r.Operation, func(ctx context.Context, in *In) (*Out, error) {
		if !isStream && r.body == nil {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeoutCause(ctx, maxTime, errTooSlow)
			defer cancel()
		}
		out, err := handler(ctx, in)
		if err != nil {
			return nil, s.problem(ctx, r.OperationID, err)
		}
		return out, nil
	})
	if r.body != nil {
		s.api.OpenAPI().Paths[r.Path].Post.RequestBody = r.body
	}
}

// unescapeParameters decodes path parameters. Echo does not when a client escapes more
// of a path than Go would, as browsers do with : and &.
func unescapeParameters(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if c.Request().URL.RawPath != "" {
			values := slices.Clone(c.ParamValues())
			for i, value := range values {
				values[i], _ = url.PathUnescape(value) // net/http has refused a bad escape
			}
			c.SetParamValues(values...)
		}
		return next(c)
	}
}

// A reply has nothing but a JSON body.
type reply[T any] struct {
	Body T
}

func replyWith[T any](body T, err error) (*reply[T], error) {
	return &reply[T]{Body: body}, err
}

// A List is a complete list, without paging.
type List[T any] struct {
	Items []T `json:"items"`
}

func listOf[T any](items []T, err error) (*reply[List[T]], error) {
	return replyWith(List[T]{Items: orEmpty(items)}, err)
}

// orEmpty spares clients a null where they expect a list.
func orEmpty[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

// nothing is the input of a route that takes none, or the output of one that answers 204.
type nothing = struct{}

// ByID is the input of a route whose path has an id. It is exported so that it can be embedded.
type ByID struct {
	ID string `path:"id"`
}

func (b ByID) id() edition.ID { return idOf(b.ID) }

// idOf parses an id. It returns 0, which matches nothing, for text that is not one.
func idOf(text string) edition.ID {
	id, _ := strconv.ParseInt(text, 10, 64)
	return edition.ID(id)
}
