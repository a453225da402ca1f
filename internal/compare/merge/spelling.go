package merge

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var (
	catalogingWords = wordlist.Named("cataloging-words")
	wordPattern     = lazy.Regexp(`[\pL\pN\pM]+(?:['’⁽⁾][\pL\pM]+)*`)
)

// A word is one word of a field, and where it stands.
type word struct {
	text, folded         string
	subfield, start, end int
}

func splitWords(f marc.Field) (words []word) {
	for i, s := range f.Subfields {
		if !s.In(normalize.Letters) {
			continue
		}
		for _, at := range wordPattern().FindAllStringIndex(s.Value, maxCompared) {
			text := s.Value[at[0]:at[1]]
			if folded := normalize.Key(text); folded != "" {
				words = append(words, word{text, folded, i, at[0], at[1]})
			}
		}
	}
	return words
}

// A reading is a word that some testimonies have in the place of one of ours.
type reading struct {
	word
	testimonies []*testimony
}

// correctWords replaces a word or number that the witnesses outvote, or that is a typing error.
func (p *proposer) correctWords(c *choice) {
	voters := c.voters()
	if !slices.ContainsFunc(voters, func(t *testimony) bool { return t.key != c.origin.key }) {
		return
	}
	ours := splitWords(c.Field)
	backers, readings := make([][]*testimony, len(ours)), make([][]reading, len(ours))
	for _, t := range voters {
		theirs := splitWords(t.Field)
		for i, w := range ours {
			if hasWord(theirs, w) {
				backers[i] = append(backers[i], t)
			} else if other, ok := inPlaceOf(ours, i, theirs); ok {
				readings[i] = withReading(readings[i], other, t)
			}
		}
	}
	// From the end, so that a change does not move the words that are still to come.
	for i, w := range slices.Backward(ours) {
		if len(readings[i]) > 0 && !strings.HasPrefix(strings.TrimLeft(c.Field.Subfields[w.subfield].Value[w.end:], " .,[("), "sic") {
			best := slices.MaxFunc(readings[i], func(a, b reading) int { return len(a.testimonies) - len(b.testimonies) })
			p.weighReading(c, w, backers[i], best)
		}
	}
}

func hasWord(words []word, w word) bool {
	return slices.ContainsFunc(words, func(other word) bool { return other.folded == w.folded })
}

// inPlaceOf finds the word of theirs that stands where ours[i] does: between the same
// two words or, if it is nearly the same word, beside one of them.
func inPlaceOf(ours []word, i int, theirs []word) (word, bool) {
	at := func(words []word, i int) string {
		if i < 0 || i >= len(words) {
			return ""
		}
		return words[i].folded
	}
	for j, other := range theirs {
		before, after := at(ours, i-1) == at(theirs, j-1), at(ours, i+1) == at(theirs, j+1)
		if (before && after || (before || after) && isSlip(ours[i].folded, other.folded)) &&
			normalize.IsNumber(ours[i].folded) == normalize.IsNumber(other.folded) && !hasWord(ours, other) {
			return other, true
		}
	}
	return word{}, false
}

// isSlip reports whether one slip of the fingers makes one word of another.
func isSlip(a, b string) bool {
	longer := max(len(a), len(b))
	return longer >= 3 && !normalize.IsNumber(a) && !normalize.IsNumber(b) && normalize.EditDistance(a, b) <= 1+longer/10
}

func withReading(readings []reading, w word, t *testimony) []reading {
	at := slices.IndexFunc(readings, func(r reading) bool { return r.folded == w.folded })
	if at < 0 {
		at, readings = len(readings), append(readings, reading{word: w})
	}
	if !t.from.isDuplicate {
		readings[at].testimonies = append(readings[at].testimonies, t)
	}
	return readings
}

func (p *proposer) weighReading(c *choice, w word, backers []*testimony, r reading) {
	ourWeight, ourLines := weightOf(backers)
	theirWeight, theirLines := weightOf(r.testimonies)
	ourReal, theirReal := p.isRealWord(w.text, c.origin), p.isRealWord(r.text, c.origin)
	slip := isSlip(w.folded, r.folded) || isSlip(normalize.Fold(w.text), normalize.Fold(r.text))
	isNumeral := normalize.IsNumber(w.folded) || normalize.Roman(w.folded) > 0 && normalize.Roman(r.folded) > 0
	// A romanisation that was made beside its script knows the endings of the words.
	isEnding := len(c.Scripts) > 0 && (strings.HasPrefix(w.folded, r.folded) || strings.HasPrefix(r.folded, w.folded))
	switch {
	case theirLines == 0, slip && ourReal && !theirReal, filler.Is(w.text) && !c.Field.Is("245"), isEnding && !theirReal:
	case slip && !ourReal && catalogingWords.Is(r.text), isMisread(w.text, r.text), p.isNameInHeading(r.word, w, c):
		c.changeField(withWord(c.Field, w, r.text), "%s seems a typing error for %s, which %s has.", quote(w.text), quote(r.text), r.testimonies[0].from.Label)
		c.doubt(Check, "")
	case normalize.IsNumber(w.folded) && c.Field.Is("26X") && (strings.HasSuffix(w.folded, r.folded) || strings.HasSuffix(r.folded, w.folded)): // 1927-29
	case isEnding, len(r.folded) < len(w.folded)-1 && strings.HasPrefix(w.folded, r.folded): // an abbreviation corrects nothing
	case outvotes(r.testimonies, backers) && theirLines >= 2*ourLines && (slip || isNumeral || c.Field.Is("245")):
		c.changeField(withWord(c.Field, w, r.text), "%s became %s, as %d sources have it.", quote(w.text), quote(r.text), theirLines)
	// Two cataloguers who agree on an odd spelling have probably seen it in the book.
	case slip && theirReal && !ourReal && ourLines <= theirLines && w.folded != r.folded+"e":
		c.changeField(withWord(c.Field, w, r.text), "%s seems a typing error for %s, which %s has.", quote(w.text), quote(r.text), r.testimonies[0].from.Label)
		c.doubt(Check, "")
	case (slip || normalize.IsNumber(w.folded)) && theirWeight >= closeFrom*ourWeight && c.Field.Is("2XX", "300") && (c.Field.Tag != "300" || c.Field.Subfields[w.subfield].Code == "a"):
		c.doubt(CloseCall, "%s has %s for %s.", r.testimonies[0].from.Label, quote(r.text), quote(w.text))
	}
}

// isMisread reports whether a word has an i or a 1 where a small word has an l, as when a card was read by machine.
func isMisread(ours, theirs string) bool {
	return filler.Is(theirs) && !filler.Is(ours) && strings.NewReplacer("i", "l", "1", "l").Replace(ours) == theirs
}

// isNameInHeading reports whether a statement of responsibility has a like name where a witness has that of a heading.
func (p *proposer) isNameInHeading(theirs, ours word, c *choice) bool {
	inHeading := func(w word) bool {
		names := p.byGroup["name"]
		return slices.ContainsFunc(names[:min(len(names), maxNearby)], func(name *choice) bool {
			return slices.ContainsFunc(name.testimonies, func(t *testimony) bool { return slices.Contains(normalize.Terms(t.Field.Text("aq")), w.folded) })
		})
	}
	return c.Field.Is("245") && c.Field.Subfields[ours.subfield].Code == "c" && len(ours.folded) > 3 && len(theirs.folded) > 3 &&
		normalize.EditDistance(ours.folded, theirs.folded) <= 1+len(ours.folded)/4 && inHeading(theirs) && !inHeading(ours)
}

// closeFrom is the rival's share of the winner's weight from which a call is close.
const closeFrom = 0.75

// withWord replaces a word, and keeps the case of its first letter.
func withWord(f marc.Field, w word, text string) marc.Field {
	was, _ := utf8.DecodeRuneInString(w.text)
	first, size := utf8.DecodeRuneInString(text)
	if unicode.IsUpper(was) {
		first = unicode.ToUpper(first)
	} else if unicode.IsLower(was) && unicode.ToLower(first) == was {
		first = was
	}
	f = f.Clone()
	value := &f.Subfields[w.subfield].Value
	rest := (*value)[w.end:]
	// A word that is spelled out loses the stop of its abbreviation.
	if isSpelledOut := len(text) > len(w.text)+1 && strings.HasPrefix(text, w.text); isSpelledOut && strings.HasPrefix(rest, ". ") {
		rest = rest[1:]
	}
	*value = (*value)[:w.start] + string(first) + text[size:] + rest
	return f
}

// isRealWord reports whether a word of a testimony is in a dictionary, or also stands in another kind of field.
func (p *proposer) isRealWord(text string, t *testimony) bool {
	folded := normalize.Fold(text)
	if group, used := p.usage()[folded]; used && group != t.group || catalogingWords.Is(folded) {
		return true
	}
	inEnglish := p.base.Record.FixedAt(35, 37) == "eng" || t.Field.Is("300", "5XX") && p.language == "eng" || t.Field.Is("6XX") && t.Field.Ind2 == '0'
	return inEnglish && wordlist.IsEnglish(folded)
}

// countUsage returns the group of the fields in which each word stands, or "" if they are of several.
func (p *proposer) countUsage() map[string]string {
	usage := map[string]string{}
	for _, w := range p.witnesses {
		for _, t := range w.testimonies {
			if w.standing == excluded || !t.Field.Is("1XX", "2XX", "4XX", "5XX", "6XX", "70X", "71X", "73X", "740", "830") {
				continue
			}
			for _, folded := range normalize.Words(t.Field.Text(normalize.Letters)) {
				if group, used := usage[folded]; !used {
					usage[folded] = t.group
				} else if group != t.group {
					usage[folded] = ""
				}
			}
		}
	}
	return usage
}

// hasSlipOf reports whether a testimony has a typing error where another has the word.
func (p *proposer) hasSlipOf(t, other *testimony) bool {
	ours, theirs := splitWords(t.Field), splitWords(other.Field)
	for i, w := range ours {
		if hasWord(theirs, w) {
			continue
		}
		r, ok := inPlaceOf(ours, i, theirs)
		// The title page says how a name is spelled.
		if ok && isSlip(w.folded, r.folded) && (p.isRealWord(r.text, t) && !p.isRealWord(w.text, t) || t.group == "name" && p.said[r.folded] && !p.said[w.folded]) {
			return true
		}
	}
	return false
}

// addDiacritics gives a word the marks that a witness has on it beyond ours. Marks are
// often left off and seldom made up, so only a majority speaks against them.
func (p *proposer) addDiacritics(c *choice) {
	if len(c.Scripts) > 0 && hasDiacritics(c.Field) {
		return
	}
	voters := c.voters()
	for _, t := range voters[1:min(len(voters), maxNearby)] {
		text := t.Field.Text(normalize.Letters)
		if countDiacritics(text) == 0 || marc21.IsGarbled(text) {
			continue
		}
		f, theirs := c.Field, splitWords(t.Field)
		for _, w := range slices.Backward(splitWords(f)) {
			at := slices.IndexFunc(theirs, func(other word) bool { return other.folded == w.folded })
			if at < 0 || countDiacritics(theirs[at].text) <= countDiacritics(w.text) || !normalize.IsSubsequence(lettersOf(w.text), lettersOf(theirs[at].text)) ||
				slices.ContainsFunc(theirs, func(other word) bool { return slices.Equal(lettersOf(other.text), lettersOf(w.text)) }) {
				continue
			}
			if !outvotes(spelling(voters, w.text), spelling(voters, theirs[at].text)) || countDiacritics(c.origin.Field.Text(normalize.Letters)) == 0 {
				f = withWord(f, w, theirs[at].text)
			}
		}
		c.changeField(f, "Missing diacritics are from %s.", t.from.Label)
	}
}

// lettersOf returns a word's letters and diacritics, without the marks for alif and ayn, which are typed in many ways.
func lettersOf(text string) []rune {
	return slices.DeleteFunc([]rune(norm.NFD.String(strings.ToLower(text))), func(r rune) bool { return !unicode.In(r, unicode.Ll, unicode.Lo, unicode.Mn) })
}

// spelling returns the testimonies that write a word in just this way.
func spelling(testimonies []*testimony, text string) []*testimony {
	text = norm.NFD.String(text)
	return slices.DeleteFunc(slices.Clone(testimonies), func(t *testimony) bool {
		return !strings.Contains(norm.NFD.String(t.Field.Text(normalize.Letters)), text)
	})
}

func hasDiacritics(f marc.Field) bool { return countDiacritics(f.Text(normalize.Letters)) > 0 }

func countDiacritics(text string) (count int) {
	for _, r := range norm.NFD.String(text) {
		if unicode.Is(unicode.Mn, r) {
			count++
		}
	}
	return count
}
