package identifier

import (
	"regexp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

var (
	// A year, or "On 1984", is more likely a title than a number.
	numberLikeTitle = lazy.Regexp(`^(?:[1-9]\d{0,3}|(?i:on)\s+\d+)$`)
	// Scans are named like "operalibanii10libauoft", "bub_gb_x1" or
	// "in.ernet.dli.2015.1": unlike a word, with a digit or an underscore.
	itemMark = lazy.Regexp(`[\d_]`)
	// Years, ranges and hyphenated numbers, and words such as "Catch-22".
	itemLikeTitle = lazy.Regexp(`^(?:[\d.-]+[Xx]?|[A-Z][a-z]+-\d{1,4})$`)
	startsWithOne = lazy.Regexp(`^1\d{9}$`)
	labelledISBN  = lazy.Regexp(`^(?i:isbn)[\d :-]+[Xx]?$`)
)

// Guess returns what a text typed into the start box probably is, likeliest
// first. It returns nothing for a text that is better taken as a name.
func Guess(text string) []ID {
	text = strings.TrimSpace(text)
	if id, ok := standardNumber(text); ok {
		return []ID{id}
	}
	if id, ok := OCLC.Parse(text); ok && !numberLikeTitle().MatchString(text) {
		return []ID{id}
	}
	if item, ok := archiveAddress(text); ok {
		return []ID{{Archive, item}}
	}
	if id, ok := Archive.Parse(text); ok && itemMark().MatchString(text) && !itemLikeTitle().MatchString(text) {
		return []ID{id}
	}
	return nil
}

// standardNumber reads an ISBN, ISSN, LCCN or CTS URN that is plainly one. Bare digits
// that could be an OCLC number are taken for that, unless there are ten and they pass as an ISBN.
func standardNumber(text string) (ID, bool) {
	for _, kind := range []Kind{ISBN, ISSN, LCCN, CTS} {
		id, ok := kind.Parse(text)
		if ok && (strings.Contains(strings.ToLower(text), string(kind)) || unambiguous[kind].MatchString(text)) {
			return id, true
		}
	}
	return ID{}, false
}

var unambiguous = map[Kind]*regexp.Regexp{
	ISBN: regexp.MustCompile(`^(?:97[89][\d -]{10,}|\d{10}|\d{9}[Xx]|\d+[- ]\d+[- ]\d+[- ][\dXx])$`),
	ISSN: regexp.MustCompile(`^(?:[03-9]\d{3}-\d{4}|\d{4}-\d{3}[Xx])$`), // unlike a span of years
	LCCN: regexp.MustCompile(`^(?:\d\d-\d{4,6}|20\d\d-\d{5,6})$`),
}

// IsISBNOrOCLC reports whether a text is a valid ISBN and may as well be an OCLC number, whose ten digits start with 1.
func IsISBNOrOCLC(text string) bool {
	return startsWithOne().MatchString(text) && isISBN(text)
}

// IsMistypedISBN reports whether a text is written like an ISBN, and fails its check.
func IsMistypedISBN(text string) bool {
	looksLikeOne := unambiguous[ISBN].MatchString(text) && !startsWithOne().MatchString(text) || labelledISBN().MatchString(text)
	return looksLikeOne && !isISBN(text)
}

func isISBN(text string) bool {
	_, ok := ISBN.Parse(text)
	return ok
}

// Candidates returns every reading that a text allows, those of [Guess] first.
// "1984" is probably a title, but may be an OCLC number or an Archive item.
func Candidates(text string) []ID {
	ids := Guess(text)
	for _, kind := range []Kind{OCLC, ISBN, ISSN, LCCN, CTS, Archive} {
		if id, ok := kind.Parse(text); ok {
			ids = appendNew(ids, id)
		}
	}
	return ids
}

func appendNew[T comparable](list []T, v T) []T {
	if slices.Contains(list, v) {
		return list
	}
	return append(list, v)
}
