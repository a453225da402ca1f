package validate

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// typedCode finds a subfield's code as editors display it.
var typedCode = lazy.Regexp(`[$‡ǂ]([a-z0-9])`)

// delimiters warns of a code that was typed into a value, where it is only text.
func (c *checker) delimiters(f field, def marc21.FieldDef) {
	for i, s := range f.Subfields {
		if s.In("u016") || !strings.ContainsAny(s.Value, "$‡ǂ") { // addresses and script codes may have a $
			continue
		}
		if parts := splitAtCodes(f, s, def); len(parts) > 1 {
			c.report(Warning, "subfield-in-text", f, "%s $%s has “$%s” in its text, which does not start a subfield there.", f.name(), s.Code, parts[1].Code)
			fixed := f
			fixed.Subfields = slices.Concat(f.Subfields[:i], slices.DeleteFunc(parts, isEmpty), f.Subfields[i+1:])
			c.suggest("Split it into subfields", fixed)
		}
	}
}

// splitAtCodes returns the subfields that a value seems meant to be.
func splitAtCodes(f field, s marc.Subfield, def marc21.FieldDef) (parts []marc.Subfield) {
	code, start := s.Code, 0
	for _, at := range typedCode().FindAllStringSubmatchIndex(s.Value, -1) {
		next, rest := s.Value[at[2]:at[3]], s.Value[at[1]:]
		isPrice := isDigits(next) && s.Value[at[0]] == '$' && !f.Is("1XX", "33X", "6XX")
		isFormula := strings.HasPrefix(rest, "$") || at[0] > 1 && s.Value[at[0]-2] == '$' // $p$-adic, $n$th
		if _, known := def.Subfield(next); known && !isPrice && !isFormula {
			parts = append(parts, marc.Sub(code, strings.TrimSpace(s.Value[start:at[0]])))
			code, start = next, at[1]
		}
	}
	return append(parts, marc.Sub(code, strings.TrimSpace(s.Value[start:])))
}
