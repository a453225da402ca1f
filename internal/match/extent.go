package match

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/normalize"
)

type extent struct {
	// pages is the longest sequence, and total the sum of all.
	pages, total    int
	volumes, height int
	text            string
}

var (
	volumeUnits = setOf("v pt bd tomes tom mujallad ajza")
	// What these count is not pages.
	otherUnits = setOf("online microfiche microfiches microfilm reel reels sheet sheets map maps sound audio videodisc disc discs score atlas portfolio electronic cd dvd")
)

func extentOf(f marc.Field) extent {
	e := extent{text: shown(f.Text("a"))}
	terms := normalize.Terms(f.Text("a"))
	for i, term := range terms {
		n, err := strconv.Atoi(term)
		unit := ""
		if i+1 < len(terms) {
			unit = terms[i+1]
		}
		switch {
		case err != nil || otherUnits[unit]:
		case volumeUnits[unit] && i > 2: // v is five, among pages numbered in roman
			e.total += n
		case volumeUnits[unit] && e.volumes == 0:
			e.volumes = n
		case e.volumes > 0 && i > 0 && terms[i-1] == "in": // "2 v. in 1" is the binder's doing
		default:
			e.pages, e.total = max(e.pages, n), e.total+n
		}
	}
	if e.volumes == 0 && e.pages > 8 {
		e.volumes = 1
	}
	if sizes := normalize.Numbers(f.Get("c")); len(sizes) > 0 && sizes[0] >= 8 && strings.Contains(f.Get("c"), "cm") {
		e.height = sizes[0]
	}
	return e
}

func comparePages(a, b *Profile) finding {
	x, y := a.extent, b.extent
	gap := min(distance(x.pages, y.pages), distance(x.total, y.pages), distance(x.pages, y.total))
	switch {
	case x.pages == 0 || y.pages == 0:
		return finding{}
	case x.pages == y.pages:
		return finding{outcome: pagesSame}
	case gap <= min(4, 1+x.pages/20):
		return finding{pagesNear, x.text, y.text}
	}
	return finding{pagesDiffer, x.text, y.text}
}

func compareVolumes(a, b *Profile) finding {
	switch x, y := a.extent.volumes, b.extent.volumes; {
	case x == 0 || y == 0 || x+y == 2:
		return finding{}
	case x == y:
		return finding{outcome: volumesSame}
	}
	return finding{volumesDiffer, a.extent.text, b.extent.text}
}

func compareHeights(a, b *Profile) finding {
	switch x, y := a.extent.height, b.extent.height; {
	case x == 0 || y == 0 || distance(x, y) == 2:
		return finding{}
	case distance(x, y) < 2:
		return finding{outcome: heightSame}
	default:
		return finding{heightsDiffer, strconv.Itoa(x) + " cm", strconv.Itoa(y) + " cm"}
	}
}

func distance(a, b int) int { return max(a-b, b-a) }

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

func compareEditions(a, b *Profile) finding {
	x, y := a.edition, b.edition
	switch {
	case len(x.terms) == 0 || len(y.terms) == 0:
		// A first edition often does not say so.
		if len(x.terms)+len(y.terms) == 0 || x.number+y.number == 1 {
			return finding{}
		}
		return finding{editionOnOne, orNone(x.text), orNone(y.text)}
	case x.number == y.number && (x.number > 0 || abbreviatedOverlap(x.terms, y.terms) > 0.6):
		return finding{outcome: editionSame}
	}
	return finding{editionsDiffer, x.text, y.text}
}

// numbered is a number within a series or a scheme of document numbers.
type numbered struct {
	within  []string
	numbers []int
	key     string
	text    string
}

func numberedOf(within, number string) numbered {
	n := numbered{within: titleTerms(within), numbers: normalize.Numbers(number), key: normalize.Say(number), text: shown(number)}
	for _, word := range normalize.Words(number) {
		if roman := normalize.Roman(word); roman > 0 && len(word) > 1 {
			n.numbers = append(n.numbers, roman)
		}
	}
	return n
}

// compareNumbered looks only at numbers within the same thing. One that agrees outweighs any that do not.
func compareNumbered(a, b []numbered, agree func(x, y numbered) bool, same, different Outcome) (f finding) {
	for _, x := range a {
		for _, y := range b {
			switch {
			case normalize.Overlap(x.within, y.within) < 0.8:
			case agree(x, y):
				return finding{outcome: same}
			case len(x.numbers) > 0 && len(y.numbers) > 0:
				f = finding{different, x.text, y.text}
			}
		}
	}
	return f
}

func compareSeries(a, b *Profile) finding {
	within := func(some, all []int) bool {
		return len(some) > 0 && !slices.ContainsFunc(some, func(n int) bool { return !slices.Contains(all, n) })
	}
	return compareNumbered(a.series, b.series, func(x, y numbered) bool {
		return within(x.numbers, y.numbers) || within(y.numbers, x.numbers)
	}, seriesSame, seriesNumbersDiffer)
}

func compareDocuments(a, b *Profile) finding {
	return compareNumbered(a.documents, b.documents, func(x, y numbered) bool { return x.key == y.key }, documentSame, documentsDiffer)
}
