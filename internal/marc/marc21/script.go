package marc21

import "unicode"

// A Script is one that MARC 21 has a code for.
type Script struct {
	Name string
	// Code follows the link in the $6 of an 880, and says too if it runs right to left.
	Code    string
	letters []*unicode.RangeTable
}

var scripts = []Script{
	{"Arabic", "/(3/r", []*unicode.RangeTable{unicode.Arabic}},
	{"Hebrew", "/(2/r", []*unicode.RangeTable{unicode.Hebrew}},
	{"Cyrillic", "/(N", []*unicode.RangeTable{unicode.Cyrillic}},
	{"Greek", "/(S", []*unicode.RangeTable{unicode.Greek}},
	{"Chinese, Japanese or Korean", "/$1", []*unicode.RangeTable{unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul}},
}

// ScriptOf returns the script of the first letter of a text that is in one of them.
func ScriptOf(text string) (Script, bool) {
	for _, r := range text {
		for _, s := range scripts {
			if r > unicode.MaxLatin1 && unicode.In(r, s.letters...) {
				return s, true
			}
		}
	}
	return Script{}, false
}
