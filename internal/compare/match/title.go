package match

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var (
	titleNoise = wordlist.Named("title-noise")
	ordinals   = wordlist.Named("ordinals")
)

type title struct {
	// proper is $a; whole has the subtitle and the names of parts too. Neither has a part's number.
	proper, whole, parts []string
	// all adds the statement of responsibility, where subtitles stray.
	all []string
	// volumes are the numbers of the volume or part that it is of.
	volumes []int
	text    string
}

func titleOf(f marc.Field) title {
	text := f.Text("abnp")
	t := title{text: shown(text)}
	for _, s := range f.Subfields {
		if !s.In("abnpc") {
			continue
		}
		terms, volumes := cutVolumes(numberedTerms(s.Value), s.Code == "n")
		terms = withoutNoise(terms)
		t.volumes, t.all = append(t.volumes, volumes...), append(t.all, terms...)
		switch {
		case s.Code == "a" && t.proper == nil:
			t.proper = terms
		case s.In("np"):
			t.parts = append(t.parts, terms...)
		}
		if s.Code != "c" {
			t.whole = append(t.whole, terms...)
		}
	}
	return t
}

func titleTerms(text string) []string {
	return withoutNoise(numberedTerms(text))
}

func withoutNoise(terms []string) []string {
	if !slices.ContainsFunc(terms, func(term string) bool { return !titleNoise.HasWord(term) }) {
		return terms
	}
	return withoutUmlauts(slices.DeleteFunc(terms, titleNoise.HasWord))
}

// "l'été" is "été" with an article, but "ladies'" is one word.
var elisions = strings.NewReplacer("L'", "", " l'", " ", "L’", "", " l’", " ", " d'", " ", " d’", " ")

// numberedTerms returns the terms of a text, with each number in digits and by itself.
func numberedTerms(text string) []string {
	if strings.Contains(text, "'") || strings.Contains(text, "’") {
		text = elisions.Replace(text)
	}
	given := normalize.Terms(text)
	terms := make([]string, 0, len(given))
	for i, term := range given {
		afterNumber := len(terms) > 0 && normalize.IsNumber(terms[len(terms)-1])
		if at := strings.IndexFunc(term, isDigit); at > 0 {
			terms = append(terms, term[:at], term[at:])
			continue
		}
		if digits, ok := ordinals.Word(term); ok {
			term = digits
		} else if n := romanNumber(term); n > 0 && (len(term) > 1 || i > 0 && (isPartWord(given[i-1]) || slices.Contains([]string{"no", "book", "phase"}, given[i-1]))) {
			term = strconv.Itoa(n)
		} else if afterNumber && slices.Contains([]string{"th", "st", "nd", "rd", "d", "e", "eme", "er", "o"}, term) {
			continue
		}
		terms = append(terms, term)
	}
	return terms
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// romanNumber reads the small numerals that titles have, with a French ending or without.
func romanNumber(term string) int {
	term = strings.TrimSuffix(strings.TrimSuffix(term, "eme"), "e")
	if strings.ContainsFunc(term, func(r rune) bool { return r != 'i' && r != 'v' && r != 'x' }) {
		return 0
	}
	return normalize.Roman(term)
}

// titleFeatures stand from the most alike to the least.
var titleFeatures = []Feature{titleSame, titleShortened, titleClose, titleProperSame, titleVariant, titleBegins, titleWordsDiffer, titleDifferent}

// titlesFor returns the titles by which a record may be another's. A part that has the
// imprint of its book stands for the book, but two parts of one host are not each other.
func (tr *Traits) titlesFor(other *Traits) []title {
	if tr.standsForHost && !other.isComponent && len(tr.host.whole) > 0 {
		return append(slices.Clip(tr.titles), tr.host)
	}
	return tr.titles
}

// closest returns the pair of titles that are most alike.
func closest(a, b *Traits) (x, y title, feature Feature) {
	for _, s := range a.titlesFor(b) {
		for _, t := range b.titlesFor(a) {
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
	if len(short.whole) > len(long.whole) || len(short.whole) == len(long.whole) && short.text > long.text {
		short, long = long, short
	}
	if sameWords(short.whole, long.whole) {
		return titleSame
	}
	// Words that only the shorter has tell titles apart; words that only the longer has may be cataloguers' economy.
	lacked, extra := lacking(short.whole, long.all), lacking(long.whole, short.all)
	sameProper := sameWords(t.proper, other.proper)
	begins := beginsWith(long.whole, short.whole)
	switch {
	case begins && (sameProper || 2*len(short.whole) >= len(long.proper)), len(lacked) == 0 && len(extra) == 0:
		return titleShortened
	case len(lacked) == 0 && (6*len(extra) <= len(long.whole) || sameProper), isRespelled(short.whole, lacked, extra):
		return titleClose
	case sameProper || len(t.proper) != len(other.proper) && min(len(t.proper), len(other.proper)) > 1 && beginsWith(t.whole, other.proper) && beginsWith(other.whole, t.proper):
		return titleProperSame
	case begins, len(lacked) == 0 && 2*len(short.whole) >= len(long.whole):
		return titleBegins
	case 3*len(lacked) <= len(short.whole):
		return titleWordsDiffer
	}
	return titleDifferent
}

func beginsWith(terms, start []string) bool {
	return len(start) > 0 && (len(start) <= len(terms) && sameWords(start, terms[:len(start)]) || strings.HasPrefix(normalize.Join(terms...)+" ", normalize.Join(start...)) && len(start) > 2)
}

// isRespelled reports whether two titles differ only in a few letters of some words, or in
// abbreviations. A word replaced by another, such as a place's name, is more than that.
func isRespelled(short, lacked, extra []string) bool {
	if len(short) < 3 || 2*len(lacked) >= len(short) || len(lacked) == 0 || len(extra) == 0 {
		return false
	}
	x, y := strings.Join(lacked, ""), strings.Join(extra, "")
	if strings.ContainsAny(x+y, "0123456789") {
		return false
	}
	isAbbreviation := func(a, b string) bool { return strings.HasPrefix(a, b) || strings.HasPrefix(b, a) }
	if slices.EqualFunc(lacked, extra, isAbbreviation) {
		return true
	}
	maxTypos := max(2, min(len(x), len(y))/4)
	isNear := len(x) > 1 && len(y) > 1 && distance(len(x), len(y)) <= maxTypos && len(x) < 60 && normalize.EditDistance(x, y) <= maxTypos
	// "Southwest" is near "southeast", but each is a word.
	return isNear && (len(x) <= 4 || !wordlist.IsEnglish(x) || !wordlist.IsEnglish(y))
}

// sameWords allows for errors in spelling and spacing.
func sameWords(a, b []string) bool {
	return len(a) > 0 && (slices.EqualFunc(a, b, normalize.Alike) || len(a) != len(b) && normalize.Join(a...) == normalize.Join(b...))
}

// compareTitles compares the wording, the rarity, the numbers and the parts of the closest titles.
func compareTitles(a, b *Traits) []observation {
	x, y, feature := closest(a, b)
	wording := compareWording(a, b, x, y, feature)
	return []observation{wording, compareRarity(x, y, wording.feature), compareTitleNumbers(x, y), compareParts(a, b, x, y), compareSerialTitles(a, b, x, y)}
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

// compareTitleNumbers finds titles that differ in nothing but a year, a number, a key or a sign.
func compareTitleNumbers(x, y title) observation {
	if signs, others := signsOf(x.proper), signsOf(y.proper); signs != others && (signs != signsOf(y.whole) && others != signsOf(x.whole)) {
		return observation{titleSignsDiffer, x.text, y.text}
	}
	if key, other := keyOf(x.text), keyOf(y.text); key != "" && other != "" && key != other {
		return observation{titleSignsDiffer, x.text, y.text}
	}
	onlyX, onlyY := numberLacking(x.whole, y), numberLacking(y.whole, x)
	if onlyX == "" || onlyY == "" {
		return observation{}
	}
	return observation{titleNumbersDiffer, onlyX, onlyY}
}

// signsOf returns the signs that follow single letters, as in C++ and F#.
func signsOf(terms []string) (signs string) {
	for i, term := range terms {
		if (term == "plus" || term == "sharp" || term == "flat") && i > 0 && (len(terms[i-1]) == 1 || terms[i-1] == "plus") {
			signs += term
		}
	}
	return signs
}

var musicalKey = lazy.Regexp(`(?i)\b([a-h])(?:[ -]?(sharp|♯|#|is)|[ -]?(flat|♭|es|s))?[ -](?:(major|dur)|(minor|moll))\b`)

// keyOf returns the musical key that a text names, in one spelling for English and German, or "".
func keyOf(text string) string {
	lower := strings.ToLower(text)
	if !strings.Contains(lower, "major") && !strings.Contains(lower, "minor") && !strings.Contains(lower, "dur") && !strings.Contains(lower, "moll") {
		return ""
	}
	m := musicalKey().FindStringSubmatch(lower)
	if m == nil {
		return ""
	}
	note, sharp, flat := m[1], m[2] != "", m[3] != ""
	// German B is English B flat, and its H English B.
	if isGerman := m[4] == "dur" || m[5] == "moll"; isGerman && note == "b" {
		flat = true
	} else if note == "h" {
		note = "b"
	}
	return fmt.Sprint(note, sharp, flat, m[4] != "")
}

// numberLacking returns the first number of terms that another title lacks. A year may be cut to two digits.
func numberLacking(terms []string, other title) string {
	for _, term := range terms {
		stands := func(o string) bool {
			return o == term || len(o) == 4 && o[2:] == term || len(term) == 4 && term[2:] == o
		}
		if n, _ := strconv.Atoi(term); normalize.IsNumber(term) && !slices.ContainsFunc(other.all, stands) && !slices.Contains(other.volumes, n) {
			return term
		}
	}
	return ""
}

// sharesWorkTitle reports whether a title or uniform title of one is in one of the other's.
func sharesWorkTitle(a, b *Traits) bool {
	all := func(tr *Traits) [][]string {
		titles := [][]string{tr.work.terms}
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
