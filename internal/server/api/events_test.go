package api_test

import (
	"bufio"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/server/api"
)

// watch opens an edition's events. until reads them up to a line that has some words.
func (c *client) watch(path, query string) (until func(words string), leave func()) {
	r := must(http.NewRequestWithContext(c.Context(), http.MethodGet, c.url+api.Prefix+path+"/events?"+query, nil))
	r.Header = c.header.Clone()
	reply := must(c.http.Do(r)) //nolint:bodyclose // leave closes it, or the end of the test
	lines := bufio.NewScanner(reply.Body)
	return func(words string) {
		c.Helper()
		for !strings.Contains(lines.Text(), words) {
			if !lines.Scan() {
				c.Fatalf("the events ended before %q", words)
			}
		}
	}, func() { reply.Body.Close() }
}

func TestWatchersSeeChangesPeopleAndWhatTheyMissed(t *testing.T) {
	s := newSite(t)
	writer, reader := s.as(auth.Contributor), s.as(auth.Viewer)
	path := writer.edition("Opera")
	writer.change(path, add("500 ## $a Seen."))
	writer.change(path, add("500 ## $a Missed."))
	reader.header.Set("Last-Event-ID", "1")
	until, _ := reader.watch(path, "client=r")
	until("id: 2")
	until("Missed.")

	_, leave := writer.watch(path, "client=w")
	ok[any](writer, "PUT "+path+"/presence", object{"client": "w", "row": "1.3"})
	until(`{"name":"contributor","client":"w","row":"1.3"}`)
	writer.change(path, add("500 ## $a Live."))
	until("Live.")
	leave()
	until(`data: [{"name":"viewer"`)
}
