// Package authoritytest holds what the tests of authority services share.
package authoritytest

import (
	"fmt"
	"net/http"
	"net/url"
	"path"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// A Reply gives the body with which a service answers a request.
type Reply func(path string, query url.Values) string

// StandIn returns an authority of a type whose service is played by reply.
func StandIn(t *testing.T, kind fetchers.Type, reply Reply) fetchers.Authority {
	t.Helper()
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if accept := r.Header.Get("Accept"); accept != "application/json" || strings.Contains(r.URL.RawQuery, "+") {
			t.Errorf("asked for %s as %q", r.URL, accept)
		}
		fmt.Fprint(w, reply(r.URL.Path, r.URL.Query()))
	})
	return fetchertest.Open[fetchers.Authority](t, kind, fetchers.Settings{URL: address})
}

// Always is the reply of a service that says the same to everything.
func Always(body string) Reply {
	return func(string, url.Values) string { return body }
}

// Recorded is [Always] for a reply that [fetchertest.Recorded] gives.
func Recorded(t *testing.T, name string) Reply {
	t.Helper()
	return Always(fetchertest.Recorded(t, name))
}

// Suggest fails the test unless a look-up at a [StandIn] gives a list.
func Suggest(t *testing.T, kind fetchers.Type, q fetchers.AuthorityQuery, reply Reply) []authority.Heading {
	t.Helper()
	headings, err := StandIn(t, kind, reply).Suggest(t.Context(), q)
	if err != nil || headings == nil {
		t.Fatalf("%q: got %v, %v", q.Text, headings, err)
	}
	return headings
}

// Want fails the test unless the headings read as wanted: the last part of
// the URI, the kind, and the field or else the label.
func Want(t *testing.T, headings []authority.Heading, want ...string) {
	t.Helper()
	var got []string
	for _, h := range headings {
		text := h.Label
		if h.Field != nil {
			text = h.Field.String()
		}
		got = append(got, fmt.Sprintf("%s %s: %s", path.Base(h.URI), h.Kind, text))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("headings (-want +got):\n%s", diff)
	}
}
