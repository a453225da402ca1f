package match

import (
	"cmp"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

type edition struct {
	phrase
	number int
	// length is "abridged" or "unabridged", if the record says so.
	length      string
	isCorrected bool
}

var editionWords = wordlist.Named("edition-words")

// editionOf reads an edition statement, which may also say which volume the record is of.
func editionOf(r *marc.Record) (e edition, volumes []int) {
	text := r.First("250").Get("a")
	e.text = shown(text)
	terms, volumes := cutVolumes(numberedTerms(text), false)
	for _, term := range terms {
		if _, listed := editionWords.Word(term); !listed {
			e.terms = append(e.terms, term)
		}
		if n, err := strconv.Atoi(term); err == nil && e.number == 0 && n < 1000 && !formats.In(text) {
			e.number = n
		}
	}
	for key := range editionWords.Keys(text + " " + r.First("245").Text("bh")) {
		if key != "corrected" {
			e.length = cmp.Or(e.length, key)
		}
	}
	key, _ := editionWords.Find(text)
	e.isCorrected = key == "corrected"
	return e, volumes
}

func compareEditions(a, b *Traits) observation {
	x, y := a.edition, b.edition
	switch {
	case x.length != y.length && (x.length == "abridged" || y.length == "abridged"):
		return observation{editionsDiffer, orNone(cmp.Or(x.text, x.length)), orNone(cmp.Or(y.text, y.length))}
	case x.isCorrected != y.isCorrected && (x.text == "" || y.text == ""):
		return observation{editionsWorded, orNone(x.text), orNone(y.text)}
	case len(x.terms) == 0 || len(y.terms) == 0:
		// A first edition often does not say so.
		if len(x.terms)+len(y.terms) == 0 || x.number+y.number == 1 {
			return observation{}
		}
		return observation{editionOnOne, orNone(x.text), orNone(y.text)}
	case x.number > 0 && y.number > 0 && x.number != y.number:
		return observation{editionsDiffer, x.text, y.text}
	case x.number == y.number && (x.number > 0 || abbreviatedOverlap(x.terms, y.terms) > 0.6):
		return observation{feature: editionSame}
	case x.number+y.number == 1:
		return observation{editionOnOne, x.text, y.text}
	}
	return observation{editionsWorded, x.text, y.text}
}
