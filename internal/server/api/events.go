package api

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"reflect"
	"strconv"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humaecho"
	"github.com/labstack/echo/v4"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) eventRoutes() {
	events := on("GET /editions/{id}/events", "watchEdition", auth.Viewer, "Watch an edition, by server-sent events")
	events.Description = "A change event is one change to the record, with its version as the id; Last-Event-ID catches up from the log. " +
		"An edition event is the edition, whenever anything of it has changed. " +
		"A jobs event lists its fetches and gathers, once it has any. A presence event lists who has it open."
	data := &huma.Schema{Description: "The data of one event."}
	for _, t := range []reflect.Type{reflect.TypeFor[edition.Change](), reflect.TypeFor[edition.Edition](), reflect.TypeFor[[]edition.Job](), reflect.TypeFor[[]edition.Visitor]()} {
		data.OneOf = append(data.OneOf, s.api.OpenAPI().Components.Schemas.Schema(t, true, ""))
	}
	events.Responses = map[string]*huma.Response{"200": {Content: map[string]*huma.MediaType{"text/event-stream": {Schema: data}}}}
	handle(s, events, s.events)
	handle(s, on("PUT /editions/{id}/presence", "setPresence", auth.Viewer, "Tell the others which row you are on"), s.presence)
}

type eventsInput struct {
	ByID
	Client string `query:"client" pattern:"^[\\w-]{1,64}$" doc:"A name for this page, as given to presence."`
	LastID string `header:"Last-Event-ID"`
	After  string `query:"after" doc:"The version to catch up from, at the first connection."`
}

func (s *server) events(ctx context.Context, in *eventsInput) (*huma.StreamResponse, error) {
	version, err := s.Editions.DraftVersion(ctx, in.id())
	for _, given := range []string{in.After, in.LastID} {
		if seen, err := strconv.ParseInt(given, 10, 64); err == nil {
			version = seen
		}
	}
	if in.Client == "" {
		in.Client = rand.Text()
	}
	return &huma.StreamResponse{Body: func(stream huma.Context) {
		w := watcher{server: s, c: humaecho.UnwrapV4(stream), id: in.id(), version: version, sent: map[string]string{"jobs": "[]"}}
		// The page connects again by itself, so an error only ends the stream.
		if err := w.watch(ctx, edition.Visitor{Name: userOf(ctx).Name, Client: in.Client}); err != nil && ctx.Err() == nil {
			s.Log.DebugContext(ctx, "an event stream ended", "error", err)
		}
	}}, err
}

// A watcher is one open stream of events.
type watcher struct {
	*server
	c       echo.Context
	id      edition.ID
	version int64
	// sent holds the last data of each event that is sent only when it differs.
	sent map[string]string
}

func (w *watcher) watch(ctx context.Context, visitor edition.Visitor) error {
	updated, stop := w.Hub.Watch(w.id)
	defer stop()
	defer w.leave(ctx, visitor)
	header := w.c.Response().Header()
	header.Set(echo.HeaderContentType, "text/event-stream")
	header.Set(echo.HeaderCacheControl, "no-cache")
	header.Set("X-Accel-Buffering", "no")
	err := w.Editions.Join(ctx, w.id, visitor)
	// The heartbeat also keeps proxies from closing a quiet stream.
	for beat := time.Tick(editions.HeartbeatInterval); err == nil; {
		if err = w.catchUp(ctx); err != nil {
			break
		}
		select {
		case <-updated:
		case <-beat:
			err = w.Editions.Heartbeat(ctx, w.id, visitor)
		case <-ctx.Done():
			return nil
		case <-w.Hub.Done():
			return nil
		}
	}
	return err
}

// leave does not wait long for the database, which would hold up a server that is stopping.
func (w *watcher) leave(ctx context.Context, visitor edition.Visitor) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	_ = w.Editions.Leave(ctx, w.id, visitor) // presence expires by itself
}

func (w *watcher) catchUp(ctx context.Context) error {
	events, err := w.Editions.Events(ctx, w.id, w.version)
	if err != nil {
		return err
	}
	// Checked after the reading, so that nothing is sent that happened after the sign-in ended.
	if _, err := w.identify(w.c.Request()); err != nil {
		return err
	}
	out := []byte("retry: 1000\n\n") // also serves as a keep-alive
	for _, change := range events.Changes {
		w.version = change.Version
		out = fmt.Appendf(out, "id: %d\nevent: change\ndata: %s\n\n", change.Version, asJSON(change))
	}
	for _, event := range [][2]string{{"edition", asJSON(events.Edition)}, {"jobs", asJSON(orEmpty(events.Jobs))}, {"presence", asJSON(orEmpty(events.Visitors))}} {
		if name, data := event[0], event[1]; w.sent[name] != data {
			w.sent[name] = data
			out = fmt.Appendf(out, "event: %s\ndata: %s\n\n", name, data)
		}
	}
	if _, err := w.c.Response().Write(out); err != nil {
		return err
	}
	// Echo's own Flush does not return its error.
	return http.NewResponseController(w.c.Response().Writer).Flush()
}

func asJSON(value any) string {
	data, _ := json.Marshal(value) // our own types always marshal
	return string(data)
}

type presenceInput struct {
	ByID
	Body struct {
		Client string `json:"client" pattern:"^[\\w-]{1,64}$"`
		Row    string `json:"row"`
	}
}

func (s *server) presence(ctx context.Context, in *presenceInput) (*nothing, error) {
	return nil, s.Editions.MoveTo(ctx, in.id(), edition.Visitor{Name: userOf(ctx).Name, Client: in.Body.Client, Row: in.Body.Row})
}
