package normalize

import (
	"strings"
	"unicode"
)

// consonants gives the Latin consonant that romanises a letter of Arabic, Hebrew,
// Cyrillic or Greek script. Letters that romanise as a vowel, h, v, w or y are left out.
var consonants = func() map[rune]string {
	table := map[rune]string{}
	for latin, letters := range map[string]string{
		"b": "بבбβ", "d": "دذضדдδ", "f": "فپפףпфπφ", "g": "جغگגгґγ", "k": "خقكچכךקкхчκχ", "l": "لלлλ", "m": "مמםмμ", "n": "نנןнν",
		"r": "رרрρ", "s": "سشصסשсшσ", "t": "تثطטתтθτ", "z": "زظژזжзζ", "ts": "צץц", "sk": "щ", "ks": "ξ", "fs": "ψ",
	} {
		for _, letter := range letters {
			table[letter] = latin
		}
	}
	for _, letter := range "bdfgklmnrstz" {
		table[letter] = string(letter)
	}
	table['p'], table['c'], table['q'], table['j'], table['x'] = "f", "k", "k", "g", "ks"
	return table
}()

// skeleton reduces text to its consonants, each run of one written once. A text and
// its romanisation have nearly the same skeleton.
func skeleton(text string) string {
	var b []byte
	for word := range strings.FieldsSeq(Fold(text)) {
		// The Arabic article is often in only one of the two.
		if word == "al" {
			continue
		}
		for _, r := range strings.TrimPrefix(word, "ال") {
			for _, c := range []byte(consonants[r]) {
				if len(b) == 0 || b[len(b)-1] != c {
					b = append(b, c)
				}
			}
		}
	}
	return string(b)
}

// Romanizes returns how well Latin text romanises text in another script, from 0 to 1.
// It reports false for a script whose letters it does not know, such as Chinese.
func Romanizes(latin, original string) (likeness float64, ok bool) {
	unknown := func(r rune) bool {
		return IsOriginalScript(r) && !unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Cyrillic, unicode.Greek)
	}
	if strings.ContainsFunc(original, unknown) {
		return 0, false
	}
	a, b := skeleton(latin), skeleton(original)
	if a == b {
		return 1, true
	}
	return 1 - float64(EditDistance(a, b))/float64(max(len(a), len(b))), true
}

// IsOriginalScript reports whether r is a letter of another script than Latin.
func IsOriginalScript(r rune) bool {
	return r >= 0x370 && unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Lm, unicode.Common)
}

// InOriginalScript reports whether a good part of a text's letters are not Latin.
func InOriginalScript(text string) bool {
	original, latin := 0, 0
	for _, r := range text {
		if IsOriginalScript(r) {
			original++
		} else if unicode.IsLetter(r) {
			latin++
		}
	}
	return 3*original > latin
}
