package marc21

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Allows reports whether an indicator may have a value today.
func (d IndicatorDef) Allows(value rune) bool {
	if len(d.Values) == 0 {
		return value == marc.Blank
	}
	code, ok := d.Values.Find(string(value))
	return ok && !code.Obsolete
}

// WithCurrentIndicators replaces obsolete or undefined indicators with the most neutral
// value: a blank where that is allowed. language is the record's, for nonfiling counts.
func WithCurrentIndicators(f marc.Field, language string) marc.Field {
	def, known := Field(f.Tag)
	if !known || def.Obsolete || f.IsControl() || f.Tag == "880" {
		return f
	}
	if count := NonfilingIndicator(&f); count != nil && (*count < '0' || *count > '9') {
		*count = NonfilingOf(f, language)
	}
	if !def.Ind1.Allows(f.Ind1) {
		f.Ind1 = def.Ind1.neutral(usualFirst(f))
	}
	if !def.Ind2.Allows(f.Ind2) {
		f.Ind2 = def.Ind2.neutral(usualSecond(f))
	}
	return f
}

// WithScriptIndicators gives a field's 880s its indicators, except that each counts
// its own article, and a subject in another script may be from no thesaurus.
func WithScriptIndicators(l marc.Linked, language string) marc.Linked {
	l.Scripts = slices.Clone(l.Scripts)
	for i, script := range l.Scripts {
		script.Tag = l.Field.Tag
		script = WithCurrentIndicators(script, language)
		count := NonfilingIndicator(&script)
		if count != &script.Ind1 {
			script.Ind1 = l.Field.Ind1
		}
		if count != &script.Ind2 && (!script.Is("6XX") || script.Ind2 != '4') {
			script.Ind2 = l.Field.Ind2
		}
		l.Scripts[i].Ind1, l.Scripts[i].Ind2 = script.Ind1, script.Ind2
	}
	return l
}

func (d IndicatorDef) neutral(usual rune) rune {
	for _, value := range []rune{marc.Blank, usual, '0'} {
		if d.Allows(value) {
			return value
		}
	}
	return rune(d.Values[0].Code[0])
}

func usualFirst(f marc.Field) rune {
	switch {
	case f.Is("100", "600", "700", "800") && f.Ind1 == '2': // once a multiple surname
		return '1'
	case f.Is("100", "600", "700", "800"):
		return NameOrder(f.Get("a"))
	case f.Is("X10", "X11") && !f.Is("210", "510", "511"):
		return '2'
	case f.Is("024") && f.Get("2") == "":
		return '8'
	case f.Is("024"):
		return '7'
	case f.Is("246"):
		return '3'
	case f.Is("240", "243", "362", "029"):
		return '1'
	}
	return '0'
}

func usualSecond(f marc.Field) rune {
	switch {
	case f.Is("6XX", "072") && f.Get("2") != "":
		return '7'
	case f.Is("6XX", "050", "060"): // of no stated source
		return '4'
	case f.Is("264"):
		return '1'
	}
	return '0'
}
