package validate

import (
	"slices"
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A codeList is one of the MARC code lists, indexed by code.
type codeList struct {
	name  string
	codes func() map[string]marc21.Code
}

var (
	languages = newCodeList("language", marc21.Languages)
	countries = newCodeList("country", marc21.Countries)
)

func newCodeList(name string, list func() marc21.Codes) codeList {
	return codeList{name, sync.OnceValue(func() map[string]marc21.Code {
		codes := map[string]marc21.Code{}
		for _, c := range slices.Backward(list()) { // so that a current meaning wins
			codes[c.Code] = c
		}
		return codes
	})}
}

// code checks the value found at a place against a list, and reports whether the list has it.
func (c *checker) code(f field, place string, list codeList, value string) bool {
	code, known := list.codes()[value]
	switch {
	case value == "":
		c.report(Warning, list.name, f, "%s has no %s code.", place, list.name)
	case !known:
		c.report(Error, list.name, f, "%s is %s, which is not a MARC %s code.", place, shown(value), list.name)
	case code.Obsolete:
		c.report(Warning, list.name, f, "%s is %s, an obsolete code for %s.", place, shown(value), code.Name)
	}
	return known
}

// codes checks the subfields that take a code for a language, country or area.
func (c *checker) codes(f field) {
	if !f.Is("04X") {
		return
	}
	for i, s := range f.Subfields {
		switch {
		case isEmpty(s):
		case f.Tag == "040" && s.Code == "b", f.Tag == "041" && f.Ind2 != '7' && s.In("abdefghijkmnpqrt"):
			c.languageSubfield(f, i)
		case f.Tag == "043" && s.Code == "a" && !isAreaCode(s.Value):
			c.report(Error, "area", f, "043 $a is %q, but an area code is seven small letters and hyphens, as in n-us---.", s.Value)
		case f.Tag == "044" && s.Code == "a":
			c.code(f, "044 $a", countries, strings.TrimRight(s.Value, " "))
		}
	}
}

func isAreaCode(s string) bool {
	return len(s) == 7 && s[0] != '-' && consistsOf(s, "abcdefghijklmnopqrstuvwxyz-")
}

func (c *checker) languageSubfield(f field, i int) {
	s := f.Subfields[i]
	if parts := runTogether(s); f.Tag == "041" && len(parts) > 1 {
		c.report(Warning, "language", f, "041 $%s runs several codes together (%s), which is obsolete.", s.Code, s.Value)
		f.Subfields = slices.Replace(slices.Clone(f.Subfields), i, i+1, parts...)
		c.offer("Give each its own subfield", f)
		return
	}
	if c.code(f, f.Tag+" $"+s.Code, languages, s.Value) {
		return
	}
	if tidy := strings.ToLower(strings.Trim(s.Value, " .,;")); languages.codes()[tidy].Code != "" {
		c.offer("Change it to "+tidy, f.withSubfield(i, s.Code, tidy))
	}
}

// runTogether returns the subfields that one such as "engfre" stands for, or nil.
func runTogether(s marc.Subfield) []marc.Subfield {
	if len(s.Value) <= 3 || len(s.Value)%3 != 0 {
		return nil
	}
	var parts []marc.Subfield
	for rest := s.Value; rest != ""; rest = rest[3:] {
		if _, known := languages.codes()[rest[:3]]; !known {
			return nil
		}
		parts = append(parts, marc.Sub(s.Code, rest[:3]))
	}
	return parts
}
