package api_test

import (
	"bufio"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// watch opens an edition's events. next reads as many as it is given, which must be exactly those.
func (c *client) watch(path, query string) (next func(want ...string), leave func()) {
	ctx, leave := context.WithTimeout(c.Context(), time.Minute) // a missing event fails instead of hanging
	r := must(http.NewRequestWithContext(ctx, http.MethodGet, c.url+api.Prefix+path+"/events?"+query, nil))
	r.Header = c.header.Clone()
	reply := must(c.http.Do(r)) //nolint:bodyclose // it is closed when ctx ends
	lines := bufio.NewScanner(reply.Body)
	return func(want ...string) {
		c.Helper()
		var got []string
		event := map[string]string{}
		for len(got) < len(want) && lines.Scan() {
			if name, value, ok := strings.Cut(lines.Text(), ": "); ok {
				event[name] = value
			} else if event["event"] != "" {
				got = append(got, summarizeEvent(event))
				clear(event)
			}
		}
		// An edition and its changes are read one after the other, so either may be sent first.
		slices.SortStableFunc(got, func(a, b string) int { return strings.Compare(strings.Fields(a)[0], strings.Fields(b)[0]) })
		if !slices.Equal(got, want) {
			c.Fatalf("the next events are %q, want %q", got, want)
		}
	}, leave
}

func summarizeEvent(event map[string]string) string {
	data := gjson.Parse(event["data"])
	switch event["event"] {
	case "change":
		return fmt.Sprint("change ", event["id"], " ", data.Get("edits.#.after.field.500.subfields.0.a"))
	case "edition":
		return fmt.Sprint("edition ", data.Get("name"))
	default:
		return event["event"] + " " + event["data"]
	}
}

func TestWatchersSeeChangesPeopleAndWhatTheyMissed(t *testing.T) {
	const viewer = `{"name":"viewer","client":"r","row":""}`
	s := newSite(t)
	writer, reader := s.as(auth.Contributor), s.as(auth.Viewer)
	path := writer.edition("Opera")
	writer.change(path, add("500 ## $a Seen."))
	writer.change(path, add("500 ## $a Missed."))
	writer.change(path, add("500 ## $a Also missed."))
	reader.header.Set("Last-Event-ID", "1")
	next, _ := reader.watch(path, "client=r")
	next(`change 2 ["Missed."]`, `change 3 ["Also missed."]`, "edition Opera", "presence ["+viewer+"]")

	_, leave := writer.watch(path, "client=w")
	next(`presence [{"name":"contributor","client":"w","row":""},` + viewer + "]")
	ok[any](writer, "PUT "+path+"/presence", object{"client": "w", "row": "1.3"})
	next(`presence [{"name":"contributor","client":"w","row":"1.3"},` + viewer + "]")
	writer.change(path, add("500 ## $a Live."))
	next(`change 4 ["Live."]`, "edition Opera")
	leave()
	next("presence [" + viewer + "]")

	// One more change shows that nothing else was on its way.
	writer.change(path, add("500 ## $a Last."))
	next(`change 5 ["Last."]`, "edition Opera")
}
