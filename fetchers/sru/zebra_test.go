package sru_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/sru"
	"github.com/marcgrid/marcgrid/fetchers/zebratest"
)

func open(t *testing.T, s fetchers.Settings) zebratest.Source {
	t.Helper()
	s.Name = "shelf"
	return fetchertest.Open[zebratest.Source](t, sru.Type, s)
}

func TestZebra(t *testing.T) {
	host := "http://" + zebratest.Start(t) + "/"
	url := host + zebratest.Database
	for _, version := range []string{"1.1", "1.2", "2.0"} {
		for _, packing := range []string{"xml", "string"} {
			t.Run(version+" "+packing, func(t *testing.T) {
				zebratest.Check(t, open(t, fetchers.Settings{
					URL: url, Version: version, Packing: packing,
					Indexes: map[string]string{"id": "rec.id", "oclc": "dc.identifier", "issn": "", "lccn": ""},
				}))
			})
		}
	}
	t.Run("words fall back from an index that is not there", func(t *testing.T) {
		hits, err := open(t, fetchers.Settings{Preset: "loc", URL: url}).Search(t.Context(), fetchers.Query{Words: "typee"})
		if err != nil || len(hits) != 1 || hits[0].Author != "Melville, Herman" {
			t.Errorf("got %v, %v; want Typee", hits, err)
		}
	})
	for want, s := range map[string]fetchers.Settings{
		"correct indexes in the settings (asked for: dc.nothing)": {URL: url, Indexes: map[string]string{"title": "dc.nothing"}},
		"set schema":        {URL: url, Schema: "nothing"},
		"check its address": {URL: host + "nothing"},
	} {
		t.Run(want, func(t *testing.T) {
			_, err := open(t, s).Search(t.Context(), fetchers.Query{Title: "typee"})
			fetchertest.WantError(t, err, want, false)
		})
	}
}

func TestZebraLogin(t *testing.T) {
	s := fetchers.Settings{URL: "http://" + zebratest.StartWithLogin(t) + "/" + zebratest.Database, Username: zebratest.Username, Password: "wrong"}
	_, err := open(t, s).Search(t.Context(), fetchers.Query{Title: "typee"})
	fetchertest.WantError(t, err, "check username and password", false)

	s.Password = zebratest.Password
	if hits, err := open(t, s).Search(t.Context(), fetchers.Query{Title: "typee"}); err != nil || len(hits) != 1 {
		t.Errorf("got %v, %v; want one hit", hits, err)
	}
}
