package merge

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Arabic writes consonants and long vowels, and ALA-LC romanisation has a sign for each.
// So each script shows how a word of the other is spelled. Both are reduced to an outline
// in Arabic letters, without hamzah and ayn, whose marks are typed in too many ways.

var fromRoman = strings.NewReplacer(
	"th", "ث", "kh", "خ", "dh", "ذ", "sh", "ش", "gh", "غ",
	"h\u0323", "ح", "s\u0323", "ص", "d\u0323", "ض", "t\u0323", "ط", "z\u0323", "ظ",
	"a\u0304", "ا", "a\u0301", "ي", "i\u0304", "ي", "u\u0304", "و",
	"b", "ب", "t", "ت", "j", "ج", "d", "د", "r", "ر", "z", "ز", "s", "س", "f", "ف", "q", "ق", "k", "ك",
	"l", "ل", "m", "م", "n", "ن", "h", "ه", "w", "و", "y", "ي", "a", "", "i", "", "u", "",
	"ʻ", "", "ʼ", "", "ʾ", "", "ʿ", "", "'", "", "’", "", "‘", "", "ʹ", "",
)

var fromArabic = strings.NewReplacer("أ", "", "إ", "", "ؤ", "", "ئ", "", "ء", "", "ع", "", "ـ", "", "آ", "ا", "ى", "ي", "ی", "ي", "ک", "ك")

func romanOutline(text string) string {
	return outline(fromRoman.Replace(norm.NFD.String(strings.ToLower(text))))
}

// outline writes a doubled letter once, and has no alif at the start, where it only carries a vowel.
func outline(letters string) string {
	var b strings.Builder
	last := 'ا'
	for _, r := range letters {
		if r != last {
			b.WriteRune(r)
		}
		last = r
	}
	return b.String()
}

// particles are joined to the next word in Arabic, and set off by a hyphen in romanisation.
var particles = []string{"", "ال", "و", "وال", "ب", "بال", "ل", "لل", "ف"}

// arabicOutlines returns the outlines that a word may be romanised by.
func arabicOutlines(text string) (outlines []string) {
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFC.String(text))
	for _, particle := range particles {
		if rest, ok := strings.CutPrefix(text, particle); ok && rest != "" {
			rest = fromArabic.Replace(rest)
			outlines = append(outlines, outline(strings.Replace(rest, "ة", "ه", 1)), outline(strings.Replace(rest, "ة", "ت", 1)))
		}
	}
	return outlines
}

func isArabic(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r >= 0x600 && unicode.Is(unicode.Arabic, r) })
}

// countHamzahs counts the alifs of a witness's 880s that have their hamzah.
func countHamzahs(w *witness) (count int) {
	for f := range w.Record.All("880") {
		text := norm.NFC.String(f.Text(normalize.Letters))
		count += strings.Count(text, "أ") + strings.Count(text, "إ")
	}
	return count
}

// spelledInArabic holds the outlines of the words that a choice's sources have in Arabic.
type spelledInArabic map[string]bool

func arabicOf(c *choice) (spelled spelledInArabic) {
	for _, t := range c.testimonies[:min(len(c.testimonies), maxNearby)] {
		for _, script := range t.Scripts {
			if text := script.Text(normalize.Letters); isArabic(text) {
				spelled = spelled.with(text)
			}
		}
	}
	return spelled
}

func (s spelledInArabic) with(text string) spelledInArabic {
	if s == nil {
		s = spelledInArabic{}
	}
	for _, word := range eachWord(text) {
		for _, letters := range arabicOutlines(word) {
			s[letters] = true
		}
	}
	return s
}

func (s spelledInArabic) has(romanized string) bool {
	return s != nil && s[romanOutline(romanized)]
}

// favours reports whether the Arabic bears out one romanised word, and not another.
func (s spelledInArabic) favours(a, b string) bool { return s.has(a) && !s.has(b) }

// borneOut returns how many of the words of a romanised subfield some Arabic has, and how many it lacks.
func borneOut(s marc.Subfield, arabic string) (has, lacks int) {
	spelled := spelledInArabic(nil).with(arabic)
	for _, word := range eachWord(s.Value) {
		switch {
		case filler.Is(word), normalize.IsNumber(word):
		case spelled.has(word):
			has++
		default:
			lacks++
		}
	}
	return has, lacks
}

// markAsHeadingsDo gives a romanised word the diacritics that it has in the record's headings, which are typed with more care.
func (p *proposer) markAsHeadingsDo(c *choice) {
	if p.base.Record.FixedAt(35, 37) != "ara" || len(p.witnesses) < 2 || !hasDiacritics(c.Field) {
		return
	}
	f := c.Field
	for _, w := range slices.Backward(c.words()) {
		// A shorter word is too often another word with the same letters.
		if marked := p.headingWords()[w.folded]; len(w.folded) > 4 && marked != "" && hasMoreMarks(marked, w.text) && !arabicOf(c).favours(w.text, marked) {
			f = withWord(f, w, marked)
		}
	}
	c.changeField(f, "Missing diacritics are from the headings.")
}

// findHeadingWords returns how the headings write each folded word, or "" if they do so in several ways.
func (p *proposer) findHeadingWords() map[string]string {
	written := map[string]string{}
	for _, c := range p.choices {
		if !c.Field.Is("1XX", "600", "610", "630", "651", "70X", "71X", "830") {
			continue
		}
		for _, w := range c.words() {
			if have, ok := written[w.folded]; ok && !slices.Equal(lettersOf(have), lettersOf(w.text)) || isOddlyMarked(w.text) {
				w.text = ""
			}
			written[w.folded] = w.text
		}
	}
	return written
}
