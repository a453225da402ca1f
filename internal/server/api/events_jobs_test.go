package api_test

import (
	"bufio"
	"context"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// mirror opens an edition's events and keeps the latest data of each kind, as a page
// does. until reads on until the value at a path in an event's data is as wanted.
func (c *client) mirror(path string) (latest map[string]gjson.Result, until func(event, at, want string)) {
	ctx, cancel := context.WithTimeout(c.Context(), time.Minute) // a missing event fails instead of hanging
	c.Cleanup(cancel)
	r := must(http.NewRequestWithContext(ctx, http.MethodGet, c.url+api.Prefix+path+"/events", nil))
	r.Header = c.header.Clone()
	lines := bufio.NewScanner(must(c.http.Do(r)).Body) //nolint:bodyclose // it is closed when ctx ends
	latest = map[string]gjson.Result{}
	return latest, func(event, at, want string) {
		c.Helper()
		for latest[event].Get(at).String() != want {
			if !lines.Scan() {
				c.Fatalf("the events ended before %s had %s = %q: %v", event, at, want, latest)
			}
			if name, ok := strings.CutPrefix(lines.Text(), "event: "); ok && lines.Scan() {
				latest[name] = gjson.Parse(strings.TrimPrefix(lines.Text(), "data: "))
			}
		}
	}
}

func TestWatchersSeeAGathersJobAndTray(t *testing.T) {
	const isbn = "020 ## $a 0123400058"
	answer := make(chan struct{})
	s := newSite(t, standIn(t, "Slow", func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-answer:
			http.NotFound(w, r)
		case <-r.Context().Done():
		}
	}))
	s.load(nana("1922", "001 reprint\n"+isbn))
	writer, reader := s.as(auth.Contributor), s.as(auth.Viewer)
	path := writer.edition("Nana", nana("1880", isbn+"\n035 ## $a (OCoLC)112233"))
	latest, until := reader.mirror(path)
	until("presence", "0.name", "viewer")
	if jobs, sent := latest["jobs"]; sent {
		t.Errorf("jobs = %s before there is one", jobs)
	}
	before := latest["edition"].Get("revision").Int()

	job := ok[edition.Job](writer, "POST "+path+"/gather", nil)
	until("jobs", "0.message", "1 record put in the tray. Waiting for Slow.")
	if got := latest["edition"].Get("revision").Int(); got != before+1 {
		t.Errorf("with a record in the tray, revision = %d, want %d", got, before+1)
	}
	reader.wantTray(path, "reprint related")

	close(answer)
	until("jobs", "0.state", "done")
	ok[any](writer, "DELETE /jobs/"+job.ID.String(), nil)
	until("jobs", "#", "0")
	if got := latest["edition"].Get("revision").Int(); got != before+1 {
		t.Errorf("the job itself raised the revision to %d, want %d", got, before+1)
	}
}
