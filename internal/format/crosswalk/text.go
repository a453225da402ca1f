package crosswalk

import (
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// Line returns text on one line, without control characters or outer spaces.
func Line(text string) string {
	if charset.IsPlain(text) {
		return strings.TrimSpace(text)
	}
	if text = charset.Strip(text); strings.ContainsAny(text, "\t\r\n") {
		return strings.Join(strings.Fields(text), " ")
	}
	return strings.TrimSpace(text)
}

// Sentence returns the text of a note: it keeps its full stop, but not
// punctuation that leads on to a subfield that is no longer there.
func Sentence(text string) string {
	return trimSeparators(Line(text))
}

func trimSeparators(text string) string {
	return strings.TrimRightFunc(text, func(r rune) bool {
		switch r {
		case ' ', ':', ';', '=', ',', '،', '؛', '\u200e', '\u200f':
			return true
		}
		return false
	})
}

// Trim returns a title, name or term without its closing ISBD punctuation. The
// stop of an initial, an abbreviation or an ellipsis stays, and square brackets
// that spanned several subfields are closed.
func Trim(text string) string {
	text = Sentence(text)
	if rest, ok := strings.CutSuffix(text, "/"); ok && !strings.Contains(rest, "://") {
		text = trimSeparators(rest)
	}
	if rest, ok := strings.CutSuffix(text, "."); ok && !takesStop(rest) {
		text = trimSeparators(rest)
	}
	switch {
	case strings.HasPrefix(text, "[") && !strings.Contains(text, "]"):
		return text + "]"
	case strings.HasSuffix(text, "]") && !strings.Contains(text, "["):
		return "[" + text
	}
	return text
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
