package match

import (
	"strconv"

	"github.com/marcgrid/marcgrid/internal/marc"
)

type edition struct {
	phrase
	number int
}

var (
	editionNoise = setOf("ed the and with al tabah tab aufl ausg")
	// ordinals are those that [normalize.Terms] leaves as words.
	ordinals = aliases(`1 ula erste premiere prima primera; 2 thaniyah zweite deuxieme seconde seconda segunda altera;
		3 thalithah dritte troisieme terza tercera tertia; 4 rabiah vierte quatrieme quarta cuarta; 5 khamisah funfte quinta; 6 sadisah`)
)

func editionOf(f marc.Field) edition {
	e := edition{phrase: phraseOf(f.Get("a"), editionNoise)}
	for _, term := range e.terms {
		if digits, ok := ordinals[term]; ok {
			term = digits
		}
		if n, err := strconv.Atoi(term); err == nil {
			e.number = n
			break
		}
	}
	return e
}

func compareEditions(a, b *Traits) observation {
	x, y := a.edition, b.edition
	switch {
	case len(x.terms) == 0 || len(y.terms) == 0:
		// A first edition often does not say so.
		if len(x.terms)+len(y.terms) == 0 || x.number+y.number == 1 {
			return observation{}
		}
		return observation{editionOnOne, orNone(x.text), orNone(y.text)}
	case x.number == y.number && (x.number > 0 || abbreviatedOverlap(x.terms, y.terms) > 0.6):
		return observation{feature: editionSame}
	}
	return observation{editionsDiffer, x.text, y.text}
}
