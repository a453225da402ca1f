//go:build drill && linux

package drill

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const pacedRate = 10

// A source stands in for a library's service. It has a record for every number.
type source struct {
	*httptest.Server
	mu    sync.Mutex
	asked []question
	// While there is a gate, requests beyond the first so many wait at it.
	gate     chan struct{}
	answered int
}

type question struct {
	about string
	at    time.Time
}

func newSource(t *testing.T) *source {
	s := &source{}
	s.Server = httptest.NewServer(s)
	t.Cleanup(s.Close)
	return s
}

func recordOf(number string) *marc.Record {
	return marc.MustParse(fmt.Sprintf("001 %[1]s\n003 OCoLC\n035 ## $a (OCoLC)%[1]s\n245 10 $a Volume %[1]s", number))
}

func (s *source) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	number := path.Base(r.URL.Path)
	s.mu.Lock()
	s.asked = append(s.asked, question{number, time.Now()})
	gate, late := s.gate, len(s.asked) > s.answered
	s.mu.Unlock()
	if gate != nil && late {
		select {
		case <-gate:
		case <-r.Context().Done():
		}
	}
	if path.Dir(r.URL.Path) != "/records" {
		fmt.Fprint(w, `{"response": {"docs": []}}`) // as FAST finds no heading
		return
	}
	fmt.Fprintf(w, "%s", marcxml.Document(recordOf(number)))
}

// hangAfter answers so many more requests, and leaves the rest hanging until release.
func (s *source) hangAfter(n int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.gate, s.answered = make(chan struct{}), len(s.asked)+n
}

func (s *source) release() {
	s.mu.Lock()
	defer s.mu.Unlock()
	close(s.gate)
	s.gate = nil
}

// awaitHeld waits until so many requests have been left hanging.
func (s *source) awaitHeld(t *testing.T, n int) {
	t.Helper()
	await(t, fmt.Sprint(n, " requests hang"), func() bool {
		s.mu.Lock()
		defer s.mu.Unlock()
		return len(s.asked) >= s.answered+n
	})
}

func (s *source) questions() []question {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.asked)
}
