package viaf_test

import (
	"net/url"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/authoritytest"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/viaf"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// The replies in this file are made up.
const (
	doe = `{"recordData":{"ns2:VIAFCluster":{"ns2:viafID":7586152200841414400008,"ns2:nameType":"Personal",
		"ns2:mainHeadings":{"ns2:data":[{"ns2:text":"Doe, Jane \u0098von\u009c","ns2:sources":{"ns2:s":"BNF"}}],"ns2:mainHeadingEl":[
			{"ns2:sources":{"ns2:s":"BNF"},"ns2:datafield":{"tag":200,"ns2:subfield":{"code":"a","content":"Doe"}}},
			{"ns2:sources":{"ns2:s":"DNB"},"ns2:datafield":{"tag":100,"ind1":1,"ns2:subfield":{"code":"a","content":"Doe, J."}}},
			{"ns2:sources":{"ns2:s":["NLA","LC"]},"ns2:datafield":{"tag":100,"ind1":1,"ind2":" ","ns2:subfield":[
				{"code":"a","content":"Doe, Jane,"},{"code":"d","content":1950},{"code":9,"content":"en"}]}}]},
		"ns2:x400s":{"ns2:x400":{"ns2:datafield":{"tag":400,"ns2:subfield":{"code":"a","content":"Roe, Jane"}}}}}}}`
	club = `{"recordData":{"ns13:VIAFCluster":{"ns13:viafID":"2","ns13:nameType":"Corporate","ns13:mainHeadings":{"ns13:data":{"ns13:text":"Doe Club"}}}}}`
	none = `{"searchRetrieveResponse":{"numberOfRecords":{"content":0}}}`
)

func found(records string) string {
	return `{"searchRetrieveResponse":{"records":{"record":` + records + `}}}`
}

// service answers a search and AutoSuggest.
func service(search, autoSuggest string) func(string, url.Values) string {
	return func(path string, _ url.Values) string {
		return map[string]string{"/search": search, "/AutoSuggest": autoSuggest}[path]
	}
}

func TestClusters(t *testing.T) {
	got := authoritytest.Suggest(t, viaf.Type, fetchers.AuthorityQuery{Text: "Doe, J."}, service(found("["+club+","+doe+"]"), "not to be asked"))
	authoritytest.Want(t, got, "7586152200841414400008 person: 100 1# $a Doe, Jane, $d 1950", "2 body: Doe Club")
	if h := got[0]; !slices.Equal(h.Equals, []string{"Doe, J.", "Doe, Jane von"}) || !slices.Equal(h.Variants, []string{"Roe, Jane"}) {
		t.Errorf("got %+v", h)
	}
}

func TestAutoSuggestAddsWhatStartsWithTheText(t *testing.T) {
	got := authoritytest.Suggest(t, viaf.Type, fetchers.AuthorityQuery{Text: "Doe Cl", Kind: authority.Meeting}, service(found(club), `{"query":"Doe Cl","result":[
		{"viafid":3,"nametype":"corporate","displayForm":"Doe Clinic"},{"viafid":"2","nametype":"corporate","displayForm":"Doe Club"},
		{"viafid":"4","nametype":"personal","displayForm":"Doe Clara"}]}`))
	authoritytest.Want(t, got, "2 meeting: Doe Club", "3 meeting: Doe Clinic")
}

func TestTextStaysText(t *testing.T) {
	authoritytest.Suggest(t, viaf.Type, fetchers.AuthorityQuery{Text: `Doe\" or cql.any = "*`, Kind: authority.Person}, func(path string, query url.Values) string {
		if path != "/search" {
			return ""
		}
		if query.Get("query") != `local.personalNames all "Doe or cql.any"` || query.Get("maximumRecords") != "10" {
			t.Errorf("asked for %v", query)
		}
		return none
	})
}

func TestNoHits(t *testing.T) {
	for _, autoSuggest := range []string{`{"result":null}`, `{"query":"Doe"}`, `{"result":[]}`} {
		authoritytest.Want(t, authoritytest.Suggest(t, viaf.Type, fetchers.AuthorityQuery{Text: "Doe"}, service(none, autoSuggest)))
	}
}

func TestFailures(t *testing.T) {
	for want, reply := range map[string]func(string, url.Values) string{
		"refused the search (Busy)":     service(`{"searchRetrieveResponse":{"diagnostics":{"ns2:diagnostic":{"ns2:message":"Busy"}}}}`, ""),
		"something other than headings": service(none, `{"message":"?"}`),
	} {
		_, err := authoritytest.StandIn(t, viaf.Type, reply).Suggest(t.Context(), fetchers.AuthorityQuery{Text: "Doe"})
		fetchertest.WantError(t, err, want, false)
	}
}

func TestRecordedReply(t *testing.T) {
	got := authoritytest.Suggest(t, viaf.Type, fetchers.AuthorityQuery{Text: "Benet, Stephen"}, service(fetchertest.Recorded(t, "viaf/search-2025-trimmed.json"), ""))
	authoritytest.Want(t, got, "54942070 person: 100 1# $a Bene\u0301t, Stephen", "167233446 person: 100 0# $a Knud Knudsen",
		"47514839 person: 100 1# $a De Chaumont, F. S. B. François, $d 1833-1888")
}
