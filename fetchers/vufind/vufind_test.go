package vufind_test

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/vufind"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// No reply of VuFind has been recorded; those in this file are made up.
const (
	emma = `<collection><record><leader>00000nam a2200000 a 4500</leader>` +
		`<datafield tag='245' ind1='0' ind2='0'><subfield code='a'>Emma.</subfield></datafield></record></collection>`
	entry = `{"id":"0-1","oclc":["77"],"isbns":["0060273224"],"fullRecord":"` + emma + `"}`
	none  = `{"resultCount":0,"status":"OK"}`
)

func found(entries ...string) string {
	return `{"status":"OK","records":[` + strings.Join(entries, ",") + `]}`
}

type source interface {
	fetchers.Getter
	fetchers.Finder
	fetchers.Searcher
}

// replies holds bodies by record id, by a search's type and words, or by path. A number is a status.
type replies map[string]string

func (rs replies) source(t *testing.T) source {
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		body := cmp.Or(rs[r.URL.Path], "404")
		switch r.URL.Path {
		case "/api/v1/record":
			body = cmp.Or(rs[r.FormValue("id")], "400")
		case "/api/v1/search":
			body = cmp.Or(rs[r.FormValue("type")+" "+r.FormValue("lookfor")], none)
		}
		if strings.HasPrefix(r.URL.Path, "/api") && r.Header.Get("X-API-KEY") != "hush" {
			t.Error("the key was not sent")
		}
		if status, err := strconv.Atoi(body); err == nil {
			w.WriteHeader(status)
		}
		fmt.Fprint(w, body)
	})
	settings := fetchers.Settings{URL: strings.Replace(address, "//", "//me:hush@", 1), Key: "hush", Indexes: map[string]string{"author": "Person"}}
	return fetchertest.Open[source](t, vufind.Type, settings)
}

func TestGet(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		replies
	}{
		"by id":           {"0-1", replies{"0-1": found(entry)}},
		"by OCLC number":  {"ocm077", replies{"oclc_num 77": found(entry)}},
		"by ISBN":         {"0-06-027322-4", replies{"ISN 9780060273224 OR 0060273224": found(entry)}},
		"by export":       {"0-1", replies{"0-1": "403", "/Record/0-1/Export": emma}},
		"by search alone": {"ocm077", replies{"ocm077": "403", "oclc_num 77": found(entry)}},
		"in an array":     {"0-1", replies{"0-1": found(`{"id":"0-1","fullRecord":["` + emma + `"]}`)}},
		"spelt out":       {"0-1", replies{"0-1": found(`{"id":"0-1","fullRecord":"00047nam a2200037 a 4500245000900000#30;00#31;aEmma#30;#29;"}`)}},
	} {
		r, err := c.source(t).Get(t.Context(), c.text)
		if err != nil || r.MARC.Title() != "Emma" || r.Identifier != "0-1" || !strings.HasSuffix(r.Link, "/Record/0-1") || strings.Contains(r.Link, "hush") {
			t.Errorf("%s: got %+v, %v", name, r, err)
		}
	}
}

func TestFailures(t *testing.T) {
	for want, rs := range map[string]replies{
		"has no record":      {},
		"keeps failing":      {`id "0-1"`: "500"},
		"open its API":       {"0-1": "403", `id "0-1"`: "403", "/Record/0-1/Export": "<html>Choose a format</html>"},
		"other than records": {"0-1": "<html>Are you a person?</html>"},
		"gave no MARC":       {"0-1": found(`{"id":"0-1","fullRecord":"blob:1"}`)},
	} {
		_, err := rs.source(t).Get(t.Context(), "0-1")
		fetchertest.WantError(t, err, want, want == "has no record")
	}
	_, err := vufind.Type.New(fetchers.Settings{}, fetchertest.Client())
	fetchertest.WantError(t, err, "url is missing", false)
	_, err = vufind.Type.New(fetchers.Settings{URL: "http://127.0.0.1", Indexes: map[string]string{"titel": "Title"}}, fetchertest.Client())
	fetchertest.WantError(t, err, `indexes has "titel"`, false)
}

func TestFindChecksTheNumber(t *testing.T) {
	records, err := replies{"oclc_num 78": found(entry)}.source(t).Find(t.Context(), identifier.ID{Kind: identifier.OCLC, Value: "78"})
	if err != nil || len(records) > 0 {
		t.Errorf("got %v, %v", records, err)
	}
}

func TestSearchEscapesWords(t *testing.T) {
	for asked, q := range map[string]fetchers.Query{
		`Title "Emma" "OR" "id:*"`:  {Title: `“Emma" : OR id:*\`, Limit: 5},
		`Person "Austen"`:           {Author: "Austen", Limit: 5},
		`AllFields "Emma" "Austen"`: {Title: "Emma", Author: "Austen", Limit: 5},
	} {
		hits, err := replies{asked: found(`{"id":"article"}`, entry)}.source(t).Search(t.Context(), q)
		if err != nil || len(hits) != 1 || hits[0].Title != "Emma" || hits[0].Record == nil {
			t.Errorf("%s: got %+v, %v", asked, hits, err)
		}
	}
}
