package recipe

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/base/pattern"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A replacement puts other text in place of all that a pattern finds.
type replacement struct {
	pattern *pattern.Pattern
	with    template
}

func (p *parser) replace(text yamlfile.Text, w stepYAML) edit {
	target, _ := p.spec(text)
	switch {
	case target.Tag == marc.LeaderTag || target.Length > 0:
		p.mistake(text, `positions are changed with "set" and a condition`)
	case (w.Find.Value == "") == (w.Pattern.Value == ""):
		p.mistake(text, `say what to replace, with either "find" or "pattern"`)
	case !w.With.Given():
		p.mistake(text, `say what to put in its place, with "with"; "" is nothing`)
	}
	if w.Find.Given() {
		w.Pattern = yamlfile.Text{Value: regexp.QuoteMeta(w.Find.Value), Line: w.Find.Line}
	}
	wanted := p.pattern(w.Pattern)
	return edit{target: target, do: replacement{wanted, p.template(w.With, wanted.Groups()+1)}.apply}
}

func (re replacement) apply(r *run, e edit) error {
	budget, gone := maxSize, map[int]bool{}
	for _, position := range e.selected(r) {
		for _, at := range r.withScripts(position) {
			f := &r.Fields[at]
			if f.IsControl() {
				f.Value = re.in(r, f.Value, &budget)
			}
			for i, s := range f.Subfields {
				if e.target.Selects(s) {
					f.Subfields[i].Value = re.in(r, s.Value, &budget)
				}
			}
			f.Subfields = slices.DeleteFunc(f.Subfields, func(s marc.Subfield) bool { return s.Value == "" })
			gone[at] = gone[position] || isEmpty(*f)
		}
	}
	if budget < 0 {
		return errTooLarge
	}
	r.drop(gone)
	return nil
}

// in replaces within a value, whether its accents are composed or not. It subtracts the
// bytes that it adds from budget, and stops when that runs out.
func (re replacement) in(r *run, value string, budget *int) string {
	composed := norm.NFC.String(value)
	matches := re.pattern.FindAll(composed, r.budget)
	if matches == nil {
		return value
	}
	var out strings.Builder
	end := 0
	for _, m := range matches {
		groups := make([]string, len(m)/2)
		for i := range groups {
			if m[2*i] >= 0 {
				groups[i] = composed[m[2*i]:m[2*i+1]]
			}
		}
		with, ok := re.with.first(r, groups)
		if *budget -= len(with); !ok || *budget < 0 {
			return value
		}
		out.WriteString(composed[end:m[0]] + with)
		end = m[1]
	}
	if out.WriteString(composed[end:]); composed != value {
		return norm.NFD.String(out.String())
	}
	return out.String()
}
