package zebratest

import (
	"fmt"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/fetchertest"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// almanacs is more than fits on a page of either protocol, or in one result.
const almanacs = fetchers.MaxResults + 5

type book struct{ id, isbn, number, author, title string }

func collection() []byte {
	books := []book{
		{"b1", "0306406152", "(OCoLC)4455", "Melville, Herman", "Moby Dick, or, The whale"},
		{"b2", "9781861972712", "Vendor 4455", "Melville, Herman", "Typee"},
		{"b3", "", "Vendor 7788", "Goethe, Johann Wolfgang von", "Götz von Berlichingen"},
	}
	for i := range almanacs {
		books = append(books, book{id: fmt.Sprint("a", i), title: fmt.Sprint("Almanac for ", 1800+i)})
	}
	xml := []byte(`<collection xmlns="http://www.loc.gov/MARC21/slim">`)
	for _, b := range books {
		xml = fmt.Appendf(xml, `<record><leader>00000nam a2200000 a 4500</leader><controlfield tag="001">%s</controlfield>`, b.id)
		for _, f := range [][2]string{{"020", b.isbn}, {"035", b.number}, {"100", b.author}, {"245", b.title}} {
			if f[1] != "" {
				xml = fmt.Appendf(xml, `<datafield tag="%s" ind1=" " ind2=" "><subfield code="a">%s</subfield></datafield>`, f[0], f[1])
			}
		}
		xml = append(xml, "</record>"...)
	}
	return append(xml, "</collection>"...)
}

// A Source is what a catalogue is, by either protocol.
type Source interface {
	fetchers.Source
	fetchers.Getter
	fetchers.Finder
	fetchers.Searcher
}

// Check tests a source that leads to the server of [Start]. It must have indexes
// for id and, as the standard identifier, for oclc.
func Check(t *testing.T, s Source) {
	t.Run("get", func(t *testing.T) { checkGet(t, s) })
	t.Run("search", func(t *testing.T) { checkSearch(t, s) })
	t.Run("a number of another agency is no hit", func(t *testing.T) {
		found, err := s.Find(t.Context(), identifier.ID{Kind: identifier.OCLC, Value: "4455"})
		if err != nil || len(found) != 1 || found[0].Identifier != "b1" {
			t.Errorf("got %v, %v; want b1 alone", found, err)
		}
	})
	t.Run("paging", func(t *testing.T) {
		for limit, want := range map[int]int{1: 1, 73: 73, 5000: fetchers.MaxResults} {
			hits, err := s.Search(t.Context(), fetchers.Query{Title: "almanac", Limit: limit})
			if err != nil || len(hits) != want {
				t.Errorf("limit %d: got %d hits, %v; want %d", limit, len(hits), err, want)
			}
		}
	})
}

func checkGet(t *testing.T, s Source) {
	for text, want := range map[string]string{"b3": "b3", "978-0-306-40615-7": "b1", "1861972717": "b2", "ocm00004455": "b1"} {
		r, err := s.Get(t.Context(), text)
		if err != nil || r.Identifier != want || len(r.Original) == 0 {
			t.Errorf("%s: got record %q, %v; want %s with its original", text, r.Identifier, err, want)
		}
	}
	for _, text := range []string{"9780140449136", "(OCoLC)7788", "b9", "b*"} {
		_, err := s.Get(t.Context(), text)
		fetchertest.WantError(t, err, "has no record", true)
	}
}

func checkSearch(t *testing.T, s Source) {
	for q, want := range map[fetchers.Query][]string{
		{Author: "melville"}:                 {"b1", "b2"},
		{Author: "melville", Title: "typee"}: {"b2"},
		{Title: "whale : moby"}:              {"b1"},
		{Words: "dick whale"}:                {"b1"},
		{Title: "Götz"}:                      {"b3"},
		{Title: `"typee"`}:                   {"b2"},
		{Title: "typee or whale"}:            nil,
		{Title: `moby" or dc.title="typee`}:  nil,
		{Title: `typ* ty?ee ^t \ x\`}:        nil,
		{Title: "typ*"}:                      nil,
		{Title: " ? "}:                       nil,
	} {
		hits, err := s.Search(t.Context(), q)
		var got []string
		for _, hit := range hits {
			got = append(got, hit.Record.MARC.First("001").Value)
		}
		if slices.Sort(got); err != nil || !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, %v; want %v", q, got, err, want)
		}
	}
}
