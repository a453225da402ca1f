package match

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// titleNoise is articles, and what cataloguers drop or keep as they please.
var titleNoise = setOf("the a an and of al el wa le la les l der die das und et sic i e etc kitab")

type title struct {
	// proper is $a; whole has the subtitle and parts too.
	proper, whole, parts []string
	// all adds the statement of responsibility, where subtitles stray.
	all  []string
	text string
}

func titleOf(f marc.Field) title {
	text := f.Text("abnp")
	t := title{proper: titleTerms(f.Get("a")), whole: titleTerms(text), parts: titleTerms(f.Text("np")), text: shown(text)}
	t.all = slices.Concat(t.whole, titleTerms(f.Get("c")))
	return t
}

func titleTerms(text string) []string {
	// "l'été" is "été" with an article, but "ladies'" is one word.
	terms := normalize.Terms(elisions.Replace(text))
	for i, term := range terms {
		if n := normalize.Roman(term); n > 0 && n < 40 && (len(term) > 1 && term != "xv" || i > 0 && slices.Contains([]string{"v", "pt", "no", "book", "phase"}, terms[i-1])) {
			terms[i] = strconv.Itoa(n)
		}
	}
	return slices.DeleteFunc(terms, func(term string) bool { return titleNoise[term] && len(terms) > 1 })
}

var elisions = strings.NewReplacer("L'", "", " l'", " ", "L’", "", " l’", " ")

// titleFeatures stand from the most alike to the least.
var titleFeatures = []Feature{titleSame, titleShortened, titleClose, titleProperSame, titleVariant, titleBegins, titleWordsDiffer, titleDifferent}

// closest returns the pair of titles that are most alike.
func closest(a, b *Traits) (x, y title, feature Feature) {
	for _, s := range a.titles {
		for _, t := range b.titles {
			if len(s.whole) == 0 || len(t.whole) == 0 {
				continue
			}
			if o := s.compare(t); feature == "" || slices.Index(titleFeatures, o) < slices.Index(titleFeatures, feature) {
				x, y, feature = s, t, o
			}
		}
	}
	return x, y, feature
}

func (t title) compare(other title) Feature {
	short, long := t, other
	if len(short.whole) > len(long.whole) {
		short, long = long, short
	}
	if sameWords(short.whole, long.whole) {
		return titleSame
	}
	// Words that only the shorter has tell titles apart; words that only the longer has may be cataloguers' economy.
	lacking := len(short.whole) - normalize.Shared(short.whole, long.all)
	extra := len(long.whole) - normalize.Shared(long.whole, short.all)
	sameProper := sameWords(t.proper, other.proper)
	begins := sameWords(short.whole, long.whole[:len(short.whole)])
	switch {
	case begins && (sameProper || 2*len(short.whole) >= len(long.proper)), lacking == 0 && extra == 0:
		return titleShortened
	case lacking == 0 && 6*extra <= len(long.whole), len(short.whole) >= 3 && 2*lacking < len(short.whole) && respelled(short.whole, long.whole):
		return titleClose
	case sameProper:
		return titleProperSame
	case begins:
		return titleBegins
	case 3*lacking <= len(short.whole):
		return titleWordsDiffer
	}
	return titleDifferent
}

// respelled reports whether two titles differ only in a few letters of some
// words. A word replaced by another, such as a place's name, is more than that.
func respelled(a, b []string) bool {
	for len(a) > 0 && len(b) > 0 && normalize.Alike(a[0], b[0]) {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && normalize.Alike(a[len(a)-1], b[len(b)-1]) {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	lacking := func(terms, other []string) string {
		return strings.Join(slices.DeleteFunc(slices.Clone(terms), func(term string) bool { return slices.Contains(other, term) }), "")
	}
	x, y := lacking(a, b), lacking(b, a)
	maxTypos := max(2, min(len(x), len(y))/3)
	return len(x) > 1 && len(y) > 1 && distance(len(x), len(y)) <= maxTypos && len(x) < 60 && !strings.ContainsAny(x+y, "0123456789") &&
		normalize.EditDistance(x, y) <= maxTypos
}

// sameWords allows for errors in spelling and spacing.
func sameWords(a, b []string) bool {
	return len(a) > 0 && (slices.EqualFunc(a, b, normalize.Alike) || len(a) != len(b) && normalize.Join(a...) == normalize.Join(b...))
}

// compareTitles compares the wording, the numbers and the parts of the closest titles.
func compareTitles(a, b *Traits) []observation {
	x, y, feature := closest(a, b)
	return []observation{compareWording(a, b, x, y, feature), compareTitleNumbers(x, y), compareParts(x, y)}
}

func compareWording(a, b *Traits, x, y title, feature Feature) observation {
	switch {
	case feature != titleWordsDiffer && feature != titleDifferent && feature != titleProperSame:
		return observation{feature: feature}
	case feature != titleProperSame && (a.hasVariant(y) || b.hasVariant(x)):
		return observation{feature: titleVariant}
	}
	return observation{feature, x.text, y.text}
}

func (tr *Traits) hasVariant(t title) bool {
	return slices.ContainsFunc(tr.variants, func(variant []string) bool {
		return sameWords(variant, t.whole) || len(variant) > len(t.proper) && sameWords(variant[:len(t.proper)], t.proper)
	})
}

// compareTitleNumbers finds reports that differ in nothing but a year or a number.
func compareTitleNumbers(x, y title) observation {
	onlyX, onlyY := numbersLacking(x.whole, y.all), numbersLacking(y.whole, x.all)
	if onlyX == "" || onlyY == "" {
		return observation{}
	}
	return observation{titleNumbersDiffer, onlyX, onlyY}
}

// numbersLacking returns the first number of terms that other lacks. A year may be cut to two digits.
func numbersLacking(terms, other []string) string {
	for _, term := range terms {
		stands := func(o string) bool {
			return o == term || len(o) == 4 && o[2:] == term || len(term) == 4 && term[2:] == o
		}
		if strings.ContainsAny(term, "0123456789") && !slices.ContainsFunc(other, stands) {
			return term
		}
	}
	return ""
}

func compareParts(x, y title) observation {
	xLacks := len(x.parts) > normalize.Shared(x.parts, y.all)
	yLacks := len(y.parts) > normalize.Shared(y.parts, x.all)
	switch {
	case xLacks && yLacks:
		return observation{partsDiffer, strings.Join(x.parts, " "), strings.Join(y.parts, " ")}
	case xLacks || yLacks:
		return observation{partAgainstWhole, orNone(strings.Join(x.parts, " ")), orNone(strings.Join(y.parts, " "))}
	}
	return observation{}
}

// sharesWorkTitle reports whether a title or uniform title of one is in one of the other's.
func sharesWorkTitle(a, b *Traits) bool {
	all := func(tr *Traits) [][]string {
		titles := slices.Clone(tr.works)
		for _, t := range tr.titles {
			titles = append(titles, t.proper)
		}
		return titles
	}
	for _, x := range all(a) {
		if slices.ContainsFunc(all(b), func(y []string) bool { return normalize.Overlap(x, y) >= 0.8 }) {
			return true
		}
	}
	return false
}
