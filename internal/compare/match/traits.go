package match

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Traits are what matching needs of a record, worked out once.
type Traits struct {
	// titles holds the title in each script; for a part of a book, also the book's.
	titles []title
	// variants are added titles, and works uniform ones.
	variants, works [][]string

	author, authorText string
	names              []normalize.Name // the main entry first, if author is set
	responsibility     []string

	dates               dates
	places, publishers  []phrase
	edition             edition
	extent              extent
	series, documents   []numbered
	language            string
	kind                string
	carrier             marc21.Carrier
	numbers, standardNo []identifier.ID
}

// TraitsOf reads a record. named are identifiers that its source gave beside it.
func TraitsOf(r *marc.Record, named ...identifier.ID) *Traits {
	tr := &Traits{carrier: marc21.CarrierOf(r), kind: kindOf(r), dates: datesOf(r), extent: extentOf(r.First("300")), edition: editionOf(r.First("250"))}
	if language := r.FixedAt(35, 37); strings.Trim(language, " |") != "" && language != "und" && language != "mul" {
		tr.language = language
	}
	for _, l := range r.Linked() {
		tr.add(l.Field, r)
		for _, script := range l.Scripts {
			if script.Tag = l.Field.Tag; script.Is("245", "246", "1XX", "7XX") {
				tr.add(script, r)
			}
		}
	}
	tr.addImprint(r)
	if standsForHost(r) {
		for _, number := range marc21.HostNumbers(r) {
			if id, ok := identifier.OCLC.Parse(number); ok {
				tr.addIdentifier(id)
			}
		}
	}
	for _, id := range append(identifier.All(r), named...) {
		tr.addIdentifier(id)
	}
	return tr
}

// standsForHost reports whether a record is of a part, such as a chapter, that has
// the imprint of its book. It is then matched as the book.
func standsForHost(r *marc.Record) bool {
	return marc21.IsComponent(r) && r.Has("260", "264")
}

func (tr *Traits) add(f marc.Field, r *marc.Record) {
	switch {
	case f.Is("245"):
		tr.titles = append(tr.titles, titleOf(f))
		tr.responsibility = append(tr.responsibility, normalize.Words(f.Get("c"))...)
	case f.Is("773") && standsForHost(r):
		tr.titles = append(tr.titles, titleOf(marc.Plain("245", f.Get("t"))))
		tr.variants = append(tr.variants, tr.titles[len(tr.titles)-1].whole)
	case f.Is("246", "740"):
		tr.variants = append(tr.variants, titleOf(f).whole)
	case f.Is("130", "240"):
		tr.works = append(tr.works, titleOf(f).proper)
	case f.Is("100", "110", "111") && tr.author == "":
		name := normalize.NameOf(f)
		if len(name.Terms) > 0 {
			tr.names, tr.author, tr.authorText = slices.Insert(tr.names, 0, name), name.Terms[0], shown(f.Get("a"))
		}
	case f.Is("1XX", "700", "710", "711") && !f.Is("130"):
		tr.names = append(tr.names, normalize.NameOf(f.Without("t")))
	case f.Is("440", "490", "830") && f.Get("v") != "":
		tr.series = append(tr.series, numberedOf(f.Get("a"), f.Get("v")))
	case f.Is("086", "088", "027") && f.Get("a") != "":
		tr.documents = append(tr.documents, numberedOf(f.Tag+string(f.Ind1), f.Get("a")))
	}
}

// kindOf tells text from music, maps and the rest, and serials from monographs.
// Old records call every electronic text a computer file.
func kindOf(r *marc.Record) string {
	kind := map[string]string{
		"a": "text", "t": "text", "c": "score", "d": "score", "e": "map", "f": "map", "g": "film", "i": "recording", "j": "recording", "k": "picture",
	}[r.LeaderAt(6, 6)]
	if kind != "" && r.LeaderAt(7, 7) == "s" {
		return "serial " + kind
	}
	return kind
}

func compareKinds(a, b *Traits) observation {
	return differ(kindsDiffer, a.kind, b.kind)
}

func compareLanguages(a, b *Traits) observation {
	return differ(languagesDiffer, a.language, b.language)
}

func differ(feature Feature, a, b string) observation {
	if a == "" || b == "" || a == b {
		return observation{}
	}
	return observation{feature, a, b}
}

// family returns the first words of the title.
func (tr *Traits) family() string {
	if len(tr.titles) == 0 {
		return ""
	}
	terms := tr.titles[0].whole
	return strings.Join(terms[:min(2, len(terms))], " ")
}
