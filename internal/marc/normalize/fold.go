// Package normalize is the one definition of "says the same": it reduces text
// to what is left when case, accents and punctuation are set aside.
package normalize

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters spells the letters that Unicode does not decompose, and joins
// forms of one letter that writers use interchangeably.
var plainLetters = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'đ': "d", 'ð': "d", 'þ': "th", 'ł': "l", 'ı': "i", 'ħ': "h",
	'ς': "σ", 'ى': "ي", 'ی': "ي", 'ک': "ك", 'ة': "ه", 'ٱ': "ا",
}

// Fold returns the words of s in lower case, without accents or punctuation,
// with one space between them. Apostrophes and the marks of romanisation fall
// away without parting a word.
func Fold(s string) string {
	if isASCII(s) {
		return foldASCII(s)
	}
	s = norm.NFKD.String(s)
	var b strings.Builder
	b.Grow(len(s))
	gap := false
	for _, r := range s {
		switch {
		case isIgnored(r):
		case !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r):
			gap = b.Len() > 0
		default:
			if gap {
				b.WriteByte(' ')
				gap = false
			}
			writePlain(&b, unicode.ToLower(r))
		}
	}
	return b.String()
}

// foldASCII is Fold for most text, at a third of the cost.
func foldASCII(s string) string {
	folded, gap := make([]byte, 0, 256), false
	for i := range len(s) {
		switch c := s[i]; {
		case c|0x20 >= 'a' && c|0x20 <= 'z', isDigit(c):
			if gap {
				folded, gap = append(folded, ' '), false
			}
			folded = append(folded, c|0x20) // digits have this bit already
		case !isIgnored(rune(c)):
			gap = len(folded) > 0
		}
	}
	return string(folded)
}

// Words returns the words of [Fold].
func Words(s string) []string {
	return strings.Fields(Fold(s))
}

func writePlain(b *strings.Builder, r rune) {
	switch {
	case r < utf8.RuneSelf:
		b.WriteByte(byte(r))
	case r >= '٠' && r <= '٩':
		b.WriteRune('0' + r - '٠')
	case r >= '۰' && r <= '۹':
		b.WriteRune('0' + r - '۰')
	case plainLetters[r] != "":
		b.WriteString(plainLetters[r])
	default:
		b.WriteRune(r)
	}
}

// isIgnored reports whether r is dropped. Unicode classes the vowel signs of South and
// Southeast Asian scripts and Japanese voicing as marks, but they are part of the spelling
// and stay.
func isIgnored(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return r == '\'' || r == '`'
	case r >= 0x0900 && r <= 0x109f, r >= 0x3000 && r <= 0x30ff:
		return false
	}
	return r == '’' || r == '‘' || unicode.In(r, unicode.Mn, unicode.Lm, unicode.Cf, unicode.Cc)
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
