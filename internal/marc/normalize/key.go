package normalize

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// spellings lists, after each standard abbreviation, what else is written for it.
const spellings = `
p: page pages pp pg
v: volume volumes vol vols
l: leaf leaves
pt: part parts pts
no: number numbers nos
ill: illustration illustrations illus ills
col: color colour colored coloured
port: portrait portraits ports
facsim: facsimile facsimiles facsims
front: frontispiece
diagr: diagram diagrams diagrs
fold: folded
geneal: genealogical
incl: including
ed: edition editions editor editors eds edn
rev: revised
enl: enlarged
corr: corrected
tr: translator translators trans
comp: compiler
introd: introduction
suppl: supplement supp
ser: series
co: company
corp: corporation
inc: incorporated
ltd: limited
bros: brothers
pub: publishing publisher publishers publ
print: printing
univ: university
dept: department
govt: government
off: office
assn: association
ca: approximately circa
fl: active flourished
cent: century
cm: centimeters centimetres
min: minutes
aufl: auflage
ausg: ausgabe
bd: band bde
1: 1st first
2: 2nd 2d second
3: 3rd 3d third
4: 4th fourth
5: 5th fifth
6: 6th sixth
7: 7th seventh
8: 8th eighth
9: 9th ninth
10: 10th tenth
18: 18th eighteenth
19: 19th nineteenth
20: 20th twentieth`

var abbreviations = func() map[string]string {
	table := map[string]string{}
	for line := range strings.Lines(strings.TrimSpace(spellings)) {
		short, others, _ := strings.Cut(line, ":")
		for other := range strings.FieldsSeq(others) {
			table[other] = short
		}
	}
	return table
}()

var symbols = strings.NewReplacer("©", "c", "℗", "p", "&", " and ")

var signs = map[rune]string{'+': " plus ", '#': " sharp ", '♯': " sharp ", '♭': " flat "}

// hasSymbol saves most texts the work of spelling out symbols and signs.
func hasSymbol(s string) bool {
	for _, r := range s {
		switch r {
		case '©', '℗', '&', '+', '#', '♯', '♭':
			return true
		}
	}
	return false
}

// spellSigns writes out a sign that is part of a word, as in C++, C# and B♭. Elsewhere
// + is ISBD's mark and # stands for "number".
func spellSigns(s string) string {
	var b strings.Builder
	inWord := false
	for _, r := range s {
		if word, ok := signs[r]; ok && (inWord || r > unicode.MaxASCII) {
			b.WriteString(word)
			continue
		}
		inWord = unicode.IsLetter(r)
		b.WriteRune(r)
	}
	return b.String()
}

// Terms returns the words of [Fold] with standard abbreviations in place of what
// they stand for, so that "2nd edition" and "2d ed." have the same terms.
func Terms(s string) []string {
	if hasSymbol(s) {
		s = symbols.Replace(spellSigns(s))
	}
	if s = Fold(s); s == "" {
		return nil
	}
	terms := make([]string, 0, strings.Count(s, " ")+1)
	for word := range strings.SplitSeq(s, " ") {
		// A number may run into its unit, as in "313p".
		digits := 0
		for digits < len(word) && isDigit(word[digits]) {
			digits++
		}
		if digits > 0 && digits < len(word) && abbreviations[word] == "" {
			terms, word = append(terms, word[:digits]), word[digits:]
		}
		if short, ok := abbreviations[word]; ok {
			word = short
		}
		terms = append(terms, word)
	}
	// An edition's number may stand on either side of the word.
	if len(terms) == 2 && (terms[0] == "ed" || terms[0] == "aufl") && isDigit(terms[1][0]) {
		slices.Reverse(terms)
	}
	return terms
}

// Key returns a key that is the same for texts that say the same: that differ
// only in case, punctuation, spacing, Unicode form or standard abbreviations.
func Key(s string) string {
	return Join(Terms(s)...)
}

// Join runs keys together, but keeps numbers apart: "1-2" is not "12".
func Join(keys ...string) string {
	var b strings.Builder
	afterDigit := false
	for _, key := range keys {
		if key == "" {
			continue
		}
		if afterDigit && isDigit(key[0]) {
			b.WriteByte(' ')
		}
		b.WriteString(key)
		afterDigit = isDigit(key[len(key)-1])
	}
	return b.String()
}

// IsNumber reports whether one of [Terms] is a number.
func IsNumber(term string) bool { return isDigit(term[0]) }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Letters are the codes of the subfields that hold a field's words. Those with
// digits for codes control or link it.
const Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// FieldKey is [Key] for the words of a field, whatever its indicators and subfield codes.
func FieldKey(f marc.Field) string {
	if f.IsControl() {
		return f.Value
	}
	return Key(f.Text(Letters))
}
