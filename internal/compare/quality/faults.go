package quality

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// A Fault is a kind of thing that is wrong with a record.
type Fault string

// faults says what each costs, in percent of the record's points, and how many of it count at most.
var faults = []struct {
	name   Fault
	words  string
	points float64
	most   int
	count  func(*marc.Record) int
}{
	{"breaks-marc", "Errors of MARC 21", 2, 4, errorsWithoutFix},
	{"garbled", "Damaged characters", 3, 3, countFields(func(f marc.Field) bool { return marc21.IsGarbled(f.Text(normalize.Letters)) })},
	{"stray-punctuation", "Stray punctuation", 1, 4, countFields(hasStrayPunctuation)},
	{"mixed-punctuation", "Mixed styles of punctuation", 3, 1, once(func(r *marc.Record) bool { return marc21.StyleOf(r).Mixed })},
	{"false-rda", "040 claims RDA for an older description", 2, 1, once(func(r *marc.Record) bool { return marc21.ClaimsRDA(r) && !marc21.StyleOf(r).RDA })},
	{"title-cut-short", "Title cut short", 4, 1, once(isTitleCutShort)},
	{"title-in-capitals", "Title all in capitals", 8, 1, once(func(r *marc.Record) bool { return marc21.IsInCapitals(r.First("245").Text("ab")) })},
	{"series-untraced", "Series said to be traced, without its 8XX", 1, 1, once(func(r *marc.Record) bool { return r.First("490").Ind1 == '1' && !r.Has("800", "810", "811", "830") })},
	{"dates-disagree", "Dates in 008 disagree with the imprint", 3, 1, once(func(r *marc.Record) bool {
		coded := marc21.DatesOf(r)
		return coded.Coded() && marc21.DatesFor(r, coded) != coded
	})},
}

// Words names the fault for a cataloguer.
func (f Fault) Words() string {
	for _, known := range faults {
		if known.name == f {
			return known.words
		}
	}
	return string(f)
}

// isShared reports whether a field is part of the record that libraries share.
func isShared(tag string) bool {
	return tag >= "100" && tag < "840" && !marc21.IsLocal(tag)
}

func once(test func(*marc.Record) bool) func(*marc.Record) int {
	return func(r *marc.Record) int { return int(share(test(r))) }
}

func countFields(test func(marc.Field) bool) func(*marc.Record) int {
	return func(r *marc.Record) (count int) {
		for _, f := range r.Fields {
			if isShared(f.Tag) && test(f) {
				count++
			}
		}
		return count
	}
}

// errorsWithoutFix leaves out what can be put right for certain, such as an obsolete indicator.
func errorsWithoutFix(r *marc.Record) (count int) {
	for _, f := range validate.Record(r) {
		if f.Severity == validate.Error && f.Fix == nil && isShared(f.Tag) {
			count++
		}
	}
	return count
}

var strayEnding = lazy.Regexp(`(?:[^.]\.\.|[=:;/,] [:;/])$`)

func isStrayPunctuated(text string) bool {
	text = strings.TrimSpace(text)
	return strings.IndexAny(text, ",;:") == 0 || strings.Contains(text, ",,") || strings.Contains(text, " ,") || strayEnding().MatchString(text[max(0, len(text)-3):])
}

func hasStrayPunctuation(f marc.Field) bool {
	return f.Is("1XX", "245", "250", "26X", "300") && slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return isStrayPunctuated(s.Value) })
}

// isTitleCutShort finds a title that ends in the mark before an element that is missing.
func isTitleCutShort(r *marc.Record) bool {
	title := strings.TrimSpace(r.First("245").Text("abcnp"))
	return title != marc21.TrimSeparator(title)
}
