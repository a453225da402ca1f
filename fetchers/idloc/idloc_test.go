package idloc_test

import (
	"net/url"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/authoritytest"
	"github.com/marcgrid/marcgrid/fetchers/idloc"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// The replies in this file are made up.
const (
	history = `{"hits":[
		{"uri":"http://id.loc.gov/authorities/subjects/sh1","aLabel":"History, Modern","vLabel":"Modern history"},
		{"uri":"http://id.loc.gov/authorities/subjects/sh2","aLabel":"History","more":{"marcKeys":["180  $xHistory"]}},
		{"uri":"http://id.loc.gov/authorities/subjects/sh3","aLabel":"History, Old","more":{"rdftypes":["Topic","DeprecatedAuthority"]}},
		{"uri":"http://id.loc.gov/authorities/subjects/sh4","aLabel":"","vLabel":"History, Cancelled"},
		{"uri":"http://id.loc.gov/authorities/childrensSubjects/sj5","aLabel":"History"}]}`
	club = `{"uri":"http://id.loc.gov/authorities/names/n1","aLabel":"Doe Club","more":{"rdftypes":["CorporateName"]}}`
)

func TestAnExactHeadingTakesOneRequest(t *testing.T) {
	got := authoritytest.Suggest(t, idloc.Type, fetchers.AuthorityQuery{Text: " History. ", Scheme: authority.LCSubjects}, func(path string, query url.Values) string {
		if path != "/authorities/subjects/suggest2" || query.Get("q") != "History" || query.Has("searchtype") {
			t.Errorf("asked %s for %v", path, query)
		}
		return history
	})
	authoritytest.Want(t, got, "sh2 topic: 180 ## $x History", "sh1 : History, Modern")
	if !got[0].Subdivision || got[1].Subdivision || !slices.Equal(got[1].Variants, []string{"Modern history"}) {
		t.Errorf("got %+v", got)
	}
}

func TestWordsFollowTheStart(t *testing.T) {
	got := authoritytest.Suggest(t, idloc.Type, fetchers.AuthorityQuery{Text: `Doe -"C`, Scheme: authority.LCNames, Kind: authority.Body}, func(_ string, query url.Values) string {
		if !query.Has("searchtype") {
			return `{"hits":[` + club + `]}`
		}
		if query.Get("q") != "Doe C" || query.Get("rdftype") != "CorporateName" {
			t.Errorf("asked for %v", query)
		}
		return `{"hits":[{"uri":"http://id.loc.gov/authorities/names/n2","aLabel":"Circle of Doe","more":{"marcKeys":["1102 $aCircle of Doe"]}},` + club + `]}`
	})
	authoritytest.Want(t, got, "n1 body: Doe Club", "n2 body: 110 2# $a Circle of Doe")
}

func TestNoSchemeMeansBoth(t *testing.T) {
	got := authoritytest.Suggest(t, idloc.Type, fetchers.AuthorityQuery{Text: "History"}, func(path string, _ url.Values) string {
		return map[string]string{"/authorities/names/suggest2": `{"hits":[` + club + `]}`, "/authorities/subjects/suggest2": history}[path]
	})
	authoritytest.Want(t, got, "sh2 topic: 180 ## $x History", "n1 body: Doe Club", "sh1 : History, Modern")
}

func TestRecordedReplies(t *testing.T) {
	q := fetchers.AuthorityQuery{Text: "Valim, Anthony Terra, 1919-", Scheme: authority.LCNames}
	got := authoritytest.Suggest(t, idloc.Type, q, authoritytest.Recorded(t, "id-loc-gov/suggest2-names.json"))
	if len(got) != 17 || got[0].Field.String() != "100 1# $a Valim, Anthony Terra, $d 1919-" || len(got[1].Variants) != 4 {
		t.Errorf("got %+v", got)
	}
	authoritytest.Want(t, authoritytest.Suggest(t, idloc.Type, q, authoritytest.Recorded(t, "id-loc-gov/suggest2-empty.json")))
}
