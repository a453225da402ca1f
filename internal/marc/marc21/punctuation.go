package marc21

import (
	"strings"
	"unicode"
)

// TrimSeparator returns text without punctuation that leads on to another subfield. A full stop stays.
func TrimSeparator(text string) string {
	text = strings.TrimRightFunc(text, isSeparator)
	// A slash or a plus is a mark only where it is no part of an address or of C++.
	if rest, ok := strings.CutSuffix(text, "/"); ok && !strings.Contains(rest, "://") {
		return strings.TrimRightFunc(rest, isSeparator)
	}
	return strings.TrimRightFunc(strings.TrimSuffix(text, " +"), isSeparator)
}

func isSeparator(r rune) bool {
	switch r {
	case ' ', ':', ';', '=', ',', '،', '؛', '\u200e', '\u200f', '\u202a', '\u202b', '\u202c':
		return true
	}
	return false
}

// Unpunctuated is [TrimSeparator], but also drops a closing full stop, unless that is
// of an initial, an abbreviation or an ellipsis.
func Unpunctuated(text string) string {
	text = TrimSeparator(text)
	if rest, ok := strings.CutSuffix(text, "."); ok && !takesStop(rest) {
		return strings.TrimRightFunc(rest, isSeparator)
	}
	return text
}

// WithStop ends text with a full stop, unless it has an end already.
func WithStop(text string) string {
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?!-") || strings.HasSuffix(text, "。") {
		return text
	}
	return text + "."
}

// abbreviations are those that commonly end a subfield, and are not words too.
var abbreviations = func() map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(`al approx assn aufl ausg bd bros ca cent cie co col comp corp dept diagrs div dr
		ed eds éd enl esq etc facsim facsims fl ft govt hrsg ill illus inc introd jr ltd mr mrs ms mt no nos off pp
		ports prof pt pts pub publ rev ser soc sr st supt tr univ vol vols
		ala ariz calif colo conn fla ga ind kan ky md mich minn mont neb nev okla pa tenn tex va vt wis wyo`) {
		set[word] = true
	}
	return set
}()

// afterComma are abbreviations only there, as in "Boston, Mass.", and elsewhere words.
var afterComma = []string{", Ark", ", Del", ", La", ", Mass", ", Me", ", Miss", ", Mo", ", Or", ", Wash", ", port"}

// takesStop reports whether a full stop after text belongs to its last word.
func takesStop(text string) bool {
	before := strings.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) || r == '\'' || r == '’' })
	word, letters := text[len(before):], 0
	for _, r := range word {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	switch {
	case word == "":
		return strings.HasSuffix(text, "..")
	case strings.TrimRight(before, "0123456789") != before: // the 1960s, the 2d
		return false
	case letters == 1:
		return !strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Han, r) })
	case letters > len("facsims"): // the longest abbreviation
		return false
	}
	for _, ending := range afterComma {
		if strings.HasSuffix(text, ending) {
			return true
		}
	}
	return abbreviations[strings.ToLower(word)]
}
