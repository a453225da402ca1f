package fast_test

import (
	"net/url"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/authoritytest"
	"github.com/marcgrid/marcgrid/fetchers/fast"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// The replies in this file are made up.
const docs = `{"response":{"numFound":5,"docs":[
	{"idroot":["fst00000011"],"type":"alt","auth":"Doe, Jane, 1950-","suggestall":["Roe, Jane"],"tag":100,"indicator":"1","raw":"Doe, Jane,$d1950-"},
	{"idroot":["fst00000011"],"type":"alt","auth":"Doe, Jane, 1950-","suggestall":["Doe, J."],"tag":100,"indicator":"1","raw":"Doe, Jane,$d1950-"},
	{"idroot":"fst00000012","type":"auth","auth":"Ohio--Doe Run","tag":["151"],"indicator":" ","raw":"Ohio$zDoe Run"},
	{"idroot":"fst00000013","type":"auth","auth":"Does","tag":150,"indicator":"","raw":""},
	{"idroot":"fst00000014","type":"auth","auth":"Doe Strike (1901)","tag":147},
	{"auth":"No id"}]}}`

func TestSuggest(t *testing.T) {
	got := authoritytest.Suggest(t, fast.Type, fetchers.AuthorityQuery{Text: `doe OR id:* -(x)`}, func(path string, query url.Values) string {
		if path != "/fastsuggest" || query.Get("query") != "doe or id x" || query.Get("queryReturn") != "suggestall,idroot,auth,type,tag,raw,indicator" {
			t.Errorf("asked %s for %v", path, query)
		}
		return docs
	})
	authoritytest.Want(t, got, "11 person: 100 1# $a Doe, Jane, $d 1950-", "12 place: 151 ## $a Ohio $z Doe Run",
		"13 topic: 150 ## $a Does", "14 event: Doe Strike (1901)")
	if h := got[0]; h.URI != "http://id.worldcat.org/fast/11" || h.Scheme != authority.FAST || !slices.Equal(h.Variants, []string{"Roe, Jane", "Doe, J."}) {
		t.Errorf("got %+v", h)
	}
}

func TestAKindWithoutAnIndexGoesByTheTag(t *testing.T) {
	got := authoritytest.Suggest(t, fast.Type, fetchers.AuthorityQuery{Text: "doe", Kind: authority.Event}, authoritytest.Always(docs))
	authoritytest.Want(t, got, "14 event: Doe Strike (1901)")
}

func TestARareHeadingIsNotCrowdedOut(t *testing.T) {
	got := authoritytest.Suggest(t, fast.Type, fetchers.AuthorityQuery{Text: "Art", Kind: authority.Topic}, func(_ string, query url.Values) string {
		switch {
		case query.Get("queryIndex") != "suggest50":
			return ""
		case query.Has("sort"):
			return `{"response":{"numFound":900,"docs":[{"idroot":"fst1","auth":"Art, Modern"}]}}`
		}
		return `{"response":{"numFound":900,"docs":[{"idroot":"fst2","auth":"Art"}]}}`
	})
	authoritytest.Want(t, got, "2 topic: Art", "1 topic: Art, Modern")
}

func TestAnEmptyBodyIsNoHits(t *testing.T) {
	authoritytest.Want(t, authoritytest.Suggest(t, fast.Type, fetchers.AuthorityQuery{Text: "doe"}, authoritytest.Always("")))
}

func TestRecordedReplies(t *testing.T) {
	recorded := func(file string, q fetchers.AuthorityQuery) []authority.Heading {
		return authoritytest.Suggest(t, fast.Type, q, authoritytest.Recorded(t, "fast/"+file))
	}
	authoritytest.Want(t, recorded("suggest.json", fetchers.AuthorityQuery{Text: "herskovits"}), "521479 : Melville J. Herskovits Library of African Studies")
	authoritytest.Want(t, recorded("suggest-empty.json", fetchers.AuthorityQuery{Text: "M1551ng"}))
	authoritytest.Want(t, recorded("suggest-older-shape.json", fetchers.AuthorityQuery{Text: "word puzzles", Kind: authority.Topic})[:2],
		"1180108 topic: Word games", "1168328 topic: Vocabulary")
}
