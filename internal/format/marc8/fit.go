package marc8

import "strings"

const vowels = "aeiouy"

// bases lists, for each combining mark, the letters that catalogues put it on.
// Usual pairs are rare in the Western code pages, where the same bytes are
// accented letters; possible pairs are common in both, and so prove nothing.
var bases = map[byte]struct{ usual, possible string }{
	0xE0: {usual: vowels},                              // hook above
	0xE1: {usual: "aeiou", possible: "wy"},             // grave
	0xE2: {usual: vowels + "sz", possible: "cgjklnrw"}, // acute
	0xE3: {usual: "aeiu", possible: "ocghjswyz"},       // circumflex
	0xE4: {usual: "aeio", possible: "nuy"},             // tilde
	0xE5: {usual: vowels},                              // macron
	0xE6: {usual: "aeiou", possible: "g"},              // breve
	0xE7: {usual: "ezgmns", possible: "ci"},            // dot above
	0xE8: {usual: vowels},                              // diaeresis
	0xE9: {usual: "z", possible: "cegnrs"},             // caron
	0xEA: {usual: "au"},                                // ring
	0xEB: {usual: "itzkp"},                             // ligature
	0xEC: {usual: "aeuohs"},                            // its second half
	0xED: {possible: "dlt"},                            // comma above right
	0xEE: {usual: "ou"},                                // double acute
	0xEF: {usual: "m", possible: "n"},                  // candrabindu
	0xF0: {usual: "cst", possible: "dghklnrz"},         // cedilla
	0xF1: {possible: "aeiou"},                          // ogonek
	0xF2: {usual: vowels + "bdhklmnrstvz"},             // dot below
	0xF3: {usual: "hz", possible: "t"},                 // two dots below
	0xF4: {possible: "lr"},                             // ring below
	0xF6: {possible: "z"},                              // underscore
	0xF7: {usual: "gklnrst"},                           // comma below
	0xF8: {usual: "ou"},                                // right cedilla
	0xF9: {usual: "h"},                                 // breve below
	0xFA: {possible: "n"},                              // double tilde
	0xFB: {usual: "g"},                                 // its second half
	0xFE: {usual: "dgklt"},                             // comma above
}

// Fit weighs the bytes above 0x7F in text that has no escape sequences. It
// counts those that stand as they do in MARC-8, and those that hardly could.
func Fit(s string) (likely, unlikely int) {
	for i := range len(s) {
		c := s[i]
		if c < 0x80 {
			continue
		}
		switch r := extendedLatin[c&0x7F]; {
		case controls[c] != 0:
		case r == 0:
			unlikely++
		case c == underscore && isUnderscore(s, i):
			likely++
		case r&combining != 0:
			base := baseOf(s[i+1:])
			if strings.IndexByte(bases[c].usual, base) >= 0 {
				likely++
			} else if base != anyBase && strings.IndexByte(bases[c].possible, base) < 0 {
				unlikely++
			}
		case i > 0 && isLetter(s[i-1]) && i+1 < len(s) && isLetter(s[i+1]) && c < 0xC0:
			likely++ // a letter here, but a sign in the code pages
		}
	}
	return likely, unlikely
}

const underscore = 0xF6

// isUnderscore tells the mark in Tamil and Urdu from ö, which has the same byte
// and stands before the same letters, but seldom after a vowel or in a row.
func isUnderscore(s string, i int) bool {
	return i > 0 && strings.IndexByte("aiou", s[i-1]) >= 0 ||
		i > 1 && s[i-2] == underscore || i+2 < len(s) && s[i+2] == underscore
}

// anyBase stands for a special letter or a character reference.
const anyBase = '&'

// baseOf returns, in lower case, the letter that a mark before s belongs to. No
// letter has more than two marks.
func baseOf(s string) byte {
	if s != "" && s[0] >= 0xE0 {
		s = s[1:]
	}
	switch {
	case s == "":
		return 0
	case s[0] > 0xA0 && s[0] < 0xC0:
		return anyBase
	case isLetter(s[0]):
		return s[0] | 0x20
	}
	return s[0]
}

func isLetter(c byte) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z'
}
