package heading

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// bases holds how each scheme writes its URIs, which stay http whatever serves them.
var bases = map[authority.Scheme]string{
	authority.LCNames:    "http://id.loc.gov/authorities/names/",
	authority.LCSubjects: "http://id.loc.gov/authorities/subjects/",
	authority.FAST:       "http://id.worldcat.org/fast/",
	authority.VIAF:       "http://viaf.org/viaf/",
}

// URI returns the URI for a scheme's control number, such as n79021164,
// fst00521479 or viaf50566653. It is empty if that is no such number.
func URI(scheme authority.Scheme, number string) string {
	digits := number
	switch scheme {
	case authority.LCNames, authority.LCSubjects:
		// A place has a second entry, for its form as a subdivision.
		digits = strings.TrimLeft(strings.TrimSuffix(number, "-781"), "abcdefghijklmnopqrstuvwxyz")
	case authority.FAST:
		number = strings.TrimLeft(strings.TrimPrefix(number, "fst"), "0")
		digits = number
	case authority.VIAF:
		number = strings.TrimPrefix(number, "viaf")
		digits = number
	}
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return ""
	}
	return bases[scheme] + number
}

// Identify returns the scheme of a heading's URI, and the URI as that scheme writes
// it. Both are empty for anything else, such as a collection or another vocabulary.
func Identify(address string) (authority.Scheme, string) {
	_, place, _ := strings.Cut(address, "://")
	for scheme, base := range bases {
		if number, ok := strings.CutPrefix(place, base[len("http://"):]); ok {
			if uri := URI(scheme, number); uri != "" {
				return scheme, uri
			}
		}
	}
	return "", ""
}
