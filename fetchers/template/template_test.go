package template_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/template"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// The records in this file are made up.
var emma = map[string]string{
	"marc": "00047nam a2200037 a 4500245000900000\x1e00\x1faEmma\x1e\x1d",
	"mods": `<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Emma</title></titleInfo></mods>`,
}

// standIn gives a reply at one address, and 404 at any other.
func standIn(t *testing.T, s fetchers.Settings, at string, status int, body string) fetchers.Getter {
	s.Name, s.URL = "union", fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.RequestURI != at {
			http.NotFound(w, r)
			return
		}
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	})+s.URL
	return fetchertest.Open[fetchers.Getter](t, template.Type, s)
}

func TestIdentifierIsEscapedWhereItStands(t *testing.T) {
	const id = "a/b c&d?#"
	for format, body := range emma {
		r, err := standIn(t, fetchers.Settings{URL: "/{id}/?q={id}"}, "/a%2Fb%20c&d%3F%23/?q=a%2Fb+c%26d%3F%23", 200, body).Get(t.Context(), id)
		if err != nil || r.MARC.Title() != "Emma" || r.Identifier != id || r.Format != format {
			t.Errorf("%s: got %+v, %v", format, r, err)
		}
	}
}

func TestTakesNormalises(t *testing.T) {
	source := standIn(t, fetchers.Settings{URL: "/{id}", Takes: []identifier.Kind{identifier.OCLC}}, "/77", 200, emma["marc"])
	if r, err := source.Get(t.Context(), "ocm00000077"); err != nil || fmt.Sprint(r.Identifiers) != "[OCLC number 77]" {
		t.Errorf("got %+v, %v", r, err)
	}
	for _, id := range []identifier.ID{{Kind: identifier.OCLC, Value: "78"}, {Kind: identifier.Bib, Value: "77"}} {
		if records, err := source.(fetchers.Finder).Find(t.Context(), id); err != nil || len(records) > 0 {
			t.Errorf("%s: got %v, %v", id, records, err)
		}
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		id, want string
		status   int
	}{
		{"2", "has no record", 200}, {"1", "something other than a record", 200}, {"1", "keeps failing", 500},
		{"..", "is not an identifier", 200}, {"../1", "is not an identifier", 200}, {" ", "is not an identifier", 200},
	} {
		_, err := standIn(t, fetchers.Settings{URL: "/{id}?key=hush"}, "/1?key=hush", c.status, "<html></html>").Get(t.Context(), c.id)
		fetchertest.WantError(t, err, c.want, c.id == "2")
		if strings.Contains(err.Error(), "hush") {
			t.Errorf("%q holds the key", err)
		}
	}
}

func TestBadTemplatesAreRefused(t *testing.T) {
	for address, want := range map[string]string{
		"":                       "where the identifier goes",
		"http://127.0.0.1/#{id}": "where the identifier goes",
		"http://127.0.0.1{id}":   "not in its host",
		"http://127.0.0.1:{id}/": "not in its host",
		"http://{id}@127.0.0.1/": "not in its host",
		"{id}":                   "not in its host",
		"ftp://127.0.0.1/{id}":   "must be an address",
	} {
		_, err := template.Type.New(fetchers.Settings{URL: address}, fetchertest.Client())
		fetchertest.WantError(t, err, want, false)
	}
}
