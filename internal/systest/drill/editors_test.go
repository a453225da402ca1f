//go:build drill && linux

package drill

import (
	"bufio"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// note asks for a note to be added to a record, under its text as the key.
func (s *server) note(path, text string) reply {
	op := object{"op": "add", "field": marc.MustParseField("500 ## $a " + text)}
	return s.call("POST "+path+"/changes", object{"base": 0, "ops": []object{op}}, strings.Fields(text)[0])
}

// expectNotes checks that a record has just these notes, each made by one change.
func (s *server) expectNotes(path string, want ...string) {
	s.Helper()
	record := ok[editions.DraftView](s, "GET "+path+"/record", nil)
	var got []string
	for _, f := range record.Fields {
		got = append(got, f.Field.Get("a"))
	}
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) || record.Version != int64(len(want)) {
		s.Errorf("the record has %d notes at version %d, which are not the %d that were acknowledged", len(got), record.Version, len(want))
	}
}

// editors add notes to one record while another page watches it. As browsers
// behind a proxy do, they send a change again until some server acknowledges it,
// and open a broken stream again.
type editors struct {
	servers []*server
	path    string
	typing  atomic.Int32

	mu       sync.Mutex
	stopping bool
	saved    []string
	failures map[int]int // by status
	heard    []int       // the versions, as they reached the watcher
}

// startEditors sets four people to work. The watcher prefers the last of the servers.
func startEditors(servers ...*server) *editors {
	e := &editors{servers: servers, path: servers[0].edition(), failures: map[int]int{}}
	for person := range 4 {
		e.typing.Add(1)
		go e.edit(person)
	}
	go func() {
		for turn := len(servers) - 1; e.pause(); turn++ {
			e.watch(servers[turn%len(servers)])
		}
	}()
	e.awaitProgress()
	return e
}

// pause reports, after a moment, whether the test is still running.
func (e *editors) pause() bool {
	time.Sleep(50 * time.Millisecond)
	return e.servers[0].Context().Err() == nil
}

func (e *editors) edit(person int) {
	defer e.typing.Add(-1)
	for n, turn, stop := 0, person, false; !stop && e.pause(); {
		text := fmt.Sprintf("note-%d-%d", person, n)
		r := e.servers[turn%len(e.servers)].note(e.path, text)
		e.mu.Lock()
		if r.succeeded() {
			e.saved, n, stop = append(e.saved, text), n+1, e.stopping
		} else {
			if r.err != nil {
				r.status = 0 // half an answer is none
			}
			e.failures[r.status]++
			turn++
		}
		e.mu.Unlock()
	}
}

func (e *editors) watch(s *server) {
	e.mu.Lock()
	last := slices.Max(append([]int{0}, e.heard...))
	e.mu.Unlock()
	stream, err := s.open("GET "+e.path+"/events", nil, http.Header{"Last-Event-Id": {strconv.Itoa(last)}})
	if err != nil {
		return
	}
	defer stream.Body.Close()
	for lines := bufio.NewScanner(stream.Body); lines.Scan(); {
		if id, ok := strings.CutPrefix(lines.Text(), "id: "); ok {
			e.mu.Lock()
			e.heard = append(e.heard, must(strconv.Atoi(id)))
			e.mu.Unlock()
		}
	}
}

func (e *editors) counts() (saved, heard int) {
	e.mu.Lock()
	defer e.mu.Unlock()
	return len(e.saved), len(e.heard)
}

// awaitProgress waits until more changes have been saved, and have reached the watcher.
func (e *editors) awaitProgress() time.Duration {
	before, _ := e.counts()
	return await(e.servers[0].T, "changes are saved and heard of", func() bool {
		saved, heard := e.counts()
		return min(saved, heard) >= before+8
	})
}

// verify ends the work and checks that no change was lost or doubled, in the record
// or on its way to the watcher, and that requests failed with just these statuses.
func (e *editors) verify(s *server, statuses ...int) {
	s.Helper()
	e.mu.Lock()
	e.stopping = true
	e.mu.Unlock()
	await(s.T, "the last changes are saved", func() bool { return e.typing.Load() == 0 })
	s.expectNotes(e.path, e.saved...)
	// A stream also catches up at each heartbeat, which would hide a server that hears nothing.
	for n := range 3 {
		s.note(e.path, fmt.Sprint("last-", n)).expect(s.T, http.StatusOK, "")
		took := await(s.T, "the watcher has heard all", func() bool {
			saved, heard := e.counts()
			return heard > saved+n
		})
		if took > 5*time.Second {
			s.Errorf("a change took %s to reach the watcher", took)
		}
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	for i, version := range e.heard {
		if version != i+1 {
			s.Fatalf("change %d reached the watcher as version %d", i+1, version)
		}
	}
	if got := slices.Sorted(maps.Keys(e.failures)); !slices.Equal(got, statuses) {
		s.Errorf("requests failed with the statuses %v, want %v", got, statuses)
	}
	s.Logf("%d changes were saved once each; failures by status: %v", len(e.saved), e.failures)
}
