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
	p := &Traits{carrier: marc21.CarrierOf(r), kind: kindOf(r), dates: datesOf(r), extent: extentOf(r.First("300")), edition: editionOf(r.First("250"))}
	if language := r.FixedAt(35, 37); strings.Trim(language, " |") != "" && language != "und" && language != "mul" {
		p.language = language
	}
	for _, l := range r.Linked() {
		p.add(l.Field, r)
		for _, script := range l.Scripts {
			if script.Tag = l.Field.Tag; script.Is("245", "246", "1XX", "7XX") {
				p.add(script, r)
			}
		}
	}
	p.addImprint(r)
	for _, id := range append(identifier.All(r), named...) {
		p.addIdentifier(id)
	}
	return p
}

func (p *Traits) add(f marc.Field, r *marc.Record) {
	switch {
	case f.Is("245"):
		p.titles = append(p.titles, titleOf(f))
		p.responsibility = append(p.responsibility, normalize.Words(f.Get("c"))...)
	case f.Is("773") && r.LeaderAt(7, 7) == "a" && r.Has("260", "264"):
		// A part with its book's imprint stands for the book.
		p.titles = append(p.titles, titleOf(marc.Plain("245", f.Get("t"))))
		p.variants = append(p.variants, p.titles[len(p.titles)-1].whole)
		for number := range f.Values("w") {
			if id, ok := identifier.OCLC.Parse(number); ok {
				p.addIdentifier(id)
			}
		}
	case f.Is("246", "740"):
		p.variants = append(p.variants, titleOf(f).whole)
	case f.Is("130", "240"):
		p.works = append(p.works, titleOf(f).proper)
	case f.Is("100", "110", "111") && p.author == "":
		name := normalize.NameOf(f)
		if len(name.Terms) > 0 {
			p.names, p.author, p.authorText = slices.Insert(p.names, 0, name), name.Terms[0], shown(f.Get("a"))
		}
	case f.Is("1XX", "700", "710", "711") && !f.Is("130"):
		p.names = append(p.names, normalize.NameOf(f.Without("t")))
	case f.Is("440", "490", "830") && f.Get("v") != "":
		p.series = append(p.series, numberedOf(f.Get("a"), f.Get("v")))
	case f.Is("086", "088", "027") && f.Get("a") != "":
		p.documents = append(p.documents, numberedOf(f.Tag+string(f.Ind1), f.Get("a")))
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

func compareKinds(a, b *Traits) finding {
	return differ(kindsDiffer, a.kind, b.kind)
}

func compareLanguages(a, b *Traits) finding {
	return differ(languagesDiffer, a.language, b.language)
}

func differ(outcome Outcome, a, b string) finding {
	if a == "" || b == "" || a == b {
		return finding{}
	}
	return finding{outcome, a, b}
}
