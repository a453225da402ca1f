package hathitrust_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/fetchers/hathitrust"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// The replies in this file are made up.
const (
	emma = `{"oclcs":["77","77"],"lccns":["85-2"],"marc-xml":"<collection><record><leader>00000nam a2200000 a 4500</leader>` +
		`<datafield tag='245' ind1='0' ind2='0'><subfield code='a'>Emma.</subfield></datafield></record></collection>"}`
	three = `{"records":{"000000009":` + emma + `,"000000005":{"marc-xml":"?"},"000000002":` + emma + `},"items":[{"enumcron":false}]}`
)

type source interface {
	fetchers.Getter
	fetchers.Finder
}

// standIn answers one look-up, such as oclc/77, and has nothing for any other.
func standIn(t *testing.T, lookUp string, status int, body string) source {
	address := fetchertest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/api/volumes/full/"+lookUp+".json" {
			fmt.Fprint(w, `{"records":{},"items":[]}`)
			return
		}
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	})
	return fetchertest.Open[source](t, hathitrust.Type, fetchers.Settings{URL: address})
}

func TestGet(t *testing.T) {
	for text, lookUp := range map[string]string{
		"ocm00000077": "oclc/77", "0-06-027322-4": "isbn/9780060273224", "ISSN 0028-0836": "issn/0028-0836",
		"LCCN 85-2": "lccn/85000002", "(MiAaHDL)000000002": "recordnumber/000000002",
		"https://catalog.hathitrust.org/Record/000000002": "recordnumber/000000002",
	} {
		r, err := standIn(t, lookUp, 200, three).Get(t.Context(), text)
		if err != nil || r.MARC.Title() != "Emma" || r.Identifier != "(MiAaHDL)000000002" ||
			r.Link != "https://catalog.hathitrust.org/Record/000000002" || fmt.Sprint(r.Identifiers) != "[OCLC number 77 LCCN 85000002]" {
			t.Errorf("%s: got %+v, %v", text, r, err)
		}
	}
}

func TestFindPassesOverAnUnreadableRecord(t *testing.T) {
	records, err := standIn(t, "oclc/77", 200, three).Find(t.Context(), identifier.ID{Kind: identifier.OCLC, Value: "77"})
	if err != nil || len(records) != 2 || !strings.Contains(fmt.Sprint(records[0].Warnings), "record 000000005") {
		t.Errorf("got %+v, %v", records, err)
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		status     int
		body, want string
		notFound   bool
	}{
		{200, `{"records":{},"items":[]}`, "no record with OCLC number 77", true},
		{200, `{"records":[],"items":[]}`, "no record with OCLC number 77", true},
		{200, `<html>Are you a person?</html>`, "something other than records", false},
		{200, `{"message":"?"}`, "something other than records", false},
		{200, `{"records":{"000000005":{}}}`, "something other than records", false},
		{404, ``, "check its address", false},
		{503, ``, "keeps failing", false},
	} {
		_, err := standIn(t, "oclc/77", c.status, c.body).Get(t.Context(), "77")
		fetchertest.WantError(t, err, c.want, c.notFound)
	}
}

func TestATextOfAnotherKindIsNotTaken(t *testing.T) {
	_, err := standIn(t, "", 500, "").Get(t.Context(), "Moby Dick")
	if fetchertest.WantError(t, err, "give one of these: OCLC number, ISBN", false); !errors.Is(err, fetchers.ErrNotTaken) {
		t.Errorf("%v is no ErrNotTaken", err)
	}
}

func TestRecordedReplies(t *testing.T) {
	get := func(file, number string) (fetchers.Record, error) {
		return standIn(t, "oclc/"+number, 200, fetchertest.Recorded(t, "hathitrust/"+file)).Get(t.Context(), "ocn"+number)
	}
	for _, c := range []struct{ file, number, title string }{
		{"full-aeu.ark_13960_t1pg22p71.json", "716153058", "The Attis"},
		{"full-njp.32101013082597.json", "22578769", "Lectures"},
	} {
		r, err := get(c.file, c.number)
		if err != nil || !strings.HasPrefix(r.MARC.Title(), c.title) || r.Identifiers[0].Value != c.number {
			t.Errorf("%s: got %+v, %v", c.file, r, err)
		}
	}
	_, err := get("not-found.json", "77")
	fetchertest.WantError(t, err, "has no record", true)
}
