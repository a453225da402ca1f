// Package ilstest has stand-ins for Koha, FOLIO and Alma. They are made up from what the
// makers document, unsafe defaults included, and were never compared with a live system.
package ilstest

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A System is a stand-in's catalogue.
type System struct {
	// Settings are those of a source that can use it.
	Settings fetchers.Settings

	mu        sync.Mutex
	records   map[string]*marc.Record
	writes    map[string]int
	clock     time.Time
	token     int
	signIns   int
	intercept Interceptor
	alter     func(*marc.Record)
}

// An Interceptor stands in front of a system, as a network does. It may answer by itself,
// or call serve with any writer.
type Interceptor func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter))

func start(t testing.TB, settings fetchers.Settings, routes func(*System, *http.ServeMux)) *System {
	s := &System{Settings: settings, records: map[string]*marc.Record{}, writes: map[string]int{}, clock: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)}
	mux := http.NewServeMux()
	routes(s, mux)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		serve := func(w http.ResponseWriter) { s.locked(func() { mux.ServeHTTP(w, r) }) }
		var intercept Interceptor
		if s.locked(func() { intercept = s.intercept }); intercept != nil {
			intercept(w, r, serve)
		} else {
			serve(w)
		}
	}))
	t.Cleanup(server.Close)
	s.Settings.URL, s.Settings.Rate = server.URL, 1000
	return s
}

func (s *System) locked(fn func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	fn()
}

// Put stores a record, given in the notation of [marc.Parse], as the library's staff would.
func (s *System) Put(number, record string) {
	s.locked(func() { s.records[number] = marc.MustParse(record) })
}

// Delete removes a record.
func (s *System) Delete(number string) { s.locked(func() { delete(s.records, number) }) }

// Record returns a stored record, or nil.
func (s *System) Record(number string) (r *marc.Record) {
	s.locked(func() { r = s.records[number] })
	return r
}

// Len counts the records.
func (s *System) Len() (n int) {
	s.locked(func() { n = len(s.records) })
	return n
}

// Writes counts how often a record was saved through the API.
func (s *System) Writes(number string) (n int) {
	s.locked(func() { n = s.writes[number] })
	return n
}

// SignIns counts the attempts to sign in.
func (s *System) SignIns() (n int) {
	s.locked(func() { n = s.signIns })
	return n
}

// ExpireTokens makes the tokens given so far invalid.
func (s *System) ExpireTokens() { s.locked(func() { s.token++ }) }

// Intercept sets the interceptor of later requests; nil removes it.
func (s *System) Intercept(i Interceptor) { s.locked(func() { s.intercept = i }) }

// Alter has each saved record changed, as a library's overlay or normalization rules do.
func (s *System) Alter(rules func(*marc.Record)) { s.locked(func() { s.alter = rules }) }

// LoseAnswer cuts the connection of the next write to a path that ends as given, after the
// system has carried it out or before it has seen it.
func (s *System) LoseAnswer(pathEnd string, carriedOut bool) {
	s.onNextWrite(pathEnd, func(_ http.ResponseWriter, _ *http.Request, serve func(http.ResponseWriter)) {
		if carriedOut {
			serve(httptest.NewRecorder())
		}
		panic(http.ErrAbortHandler)
	})
}

// Answer gives the next write to a path that ends as given a reply, and does not carry it out.
func (s *System) Answer(pathEnd string, status int, body string) {
	s.onNextWrite(pathEnd, func(w http.ResponseWriter, _ *http.Request, _ func(http.ResponseWriter)) { reply(w, status, body) })
}

func (s *System) onNextWrite(pathEnd string, once Interceptor) {
	s.Intercept(func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		if r.Method == http.MethodGet || !strings.HasSuffix(r.URL.Path, pathEnd) {
			serve(w)
			return
		}
		s.Intercept(nil)
		once(w, r, serve)
	})
}

func (s *System) currentToken() string { return "token-" + strconv.Itoa(s.token) }

// save stores a record with a new 005, if it has one or stamp is set.
func (s *System) save(number string, r *marc.Record, stamp bool) {
	if s.clock = s.clock.Add(time.Second); stamp || r.Has("005") {
		ils.SetControl(r, "005", s.clock.Format("20060102150405.0"))
	}
	if s.alter != nil {
		s.alter(r)
	}
	s.records[number] = r
	s.writes[number]++
}

// numbers returns the numbers of the records, which must be integers, in rising order.
func (s *System) numbers() (numbers []int) {
	for number := range s.records {
		n, _ := strconv.Atoi(number)
		numbers = append(numbers, n)
	}
	slices.Sort(numbers)
	return numbers
}

func parse(body []byte) *marc.Record {
	item, err := format.One(body, "the request")
	if err != nil {
		return nil
	}
	return item.Record
}

type object = map[string]any

// reply sends a string as it is, and anything else as JSON.
func reply(w http.ResponseWriter, status int, body any) {
	w.WriteHeader(status)
	if text, ok := body.(string); ok {
		_, _ = w.Write([]byte(text))
		return
	}
	_ = json.NewEncoder(w).Encode(body)
}
