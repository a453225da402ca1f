package profile

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// recordValues returns the values that a record gives. An element that is not repeatable
// gets no values in a second script, and only the best value of the standard mapping.
func (d Definition) recordValues(r *marc.Record) (texts []string) {
	if !d.FromMARC {
		return nil
	}
	if len(d.roles) > 0 {
		r = withRole(r, d.roles)
	}
	scripts := inOtherScripts(d.from880, r)
	if !d.Repeatable {
		r = without880(r)
	}
	values := d.standard.Values(r)
	if !d.Repeatable {
		values = values[:min(1, len(values))]
	}
	if len(d.from) > 0 {
		values = append(values, dc.Rule{From: d.from}.Values(r)...)
	}
	for _, v := range append(values, scripts...) {
		if !slices.Contains(texts, v.Text) {
			texts = append(texts, v.Text)
		}
	}
	return texts
}

// withRole keeps the names that have one of some roles, as a term or a code, and their 880s.
func withRole(r *marc.Record, roles []string) *marc.Record {
	names := slices.DeleteFunc(r.Linked(), func(l marc.Linked) bool {
		term := marc21.RelatorCode(l.Field)
		return !slices.ContainsFunc(l.Field.Subfields, func(s marc.Subfield) bool {
			return (s.Code == "4" || s.Code == term) && slices.Contains(roles, roleKey(s.Value))
		})
	})
	return &marc.Record{Leader: r.Leader, Fields: marc.Flatten(names)}
}

// roleKey drops punctuation, and all of a relator's address but its code.
func roleKey(text string) string {
	return strings.ToLower(strings.Trim(text[strings.LastIndex(text, "/")+1:], " .,"))
}

func without880(r *marc.Record) *marc.Record {
	return &marc.Record{Leader: r.Leader, Fields: slices.DeleteFunc(slices.Clone(r.Fields), func(f marc.Field) bool { return f.Tag == "880" })}
}

// inOtherScripts returns what only the 880s of some fields say.
func inOtherScripts(specs []marc.Spec, r *marc.Record) []dc.Value {
	if len(specs) == 0 {
		return nil
	}
	rule := dc.Rule{From: specs}
	romanised := rule.Values(without880(r))
	return slices.DeleteFunc(rule.Values(r), func(v dc.Value) bool { return slices.Contains(romanised, v) })
}

// values combines typed values, the record's values and constants. If the element is not
// repeatable, they take precedence in that order.
func (d Definition) values(recorded []string, a Answer) []string {
	if !d.Typed {
		a.Values = nil // they were typed for another profile
	}
	switch {
	case d.Repeatable:
		return slices.Concat(d.Constants, a.Values, recorded)
	case len(a.Values) > 0:
		return a.Values
	case len(recorded) > 0:
		return recorded
	}
	return d.Constants
}

// Mapping returns the profile's Dublin Core rules, followed by the rules of others for the
// elements that the profile does not cover. Answers affect values only, never columns, so
// any editions can share one table. A nil profile returns others.
func (p *Profile) Mapping(answers Answers, others dc.Mapping) (m dc.Mapping) {
	if p == nil {
		return others
	}
	for _, d := range p.Elements {
		m = append(m, d.rules(answers[d.Key()])...)
	}
	return slices.Concat(m, slices.DeleteFunc(slices.Clone(others), func(other dc.Rule) bool {
		return slices.ContainsFunc(m, func(own dc.Rule) bool { return strings.EqualFold(own.Element, other.Element) })
	}))
}

// rules keeps the qualified rules of the standard mapping apart, so that an ISBN is still
// labelled as one, and headings are not mixed with keywords.
func (d Definition) rules(a Answer) dc.Mapping {
	var plain, qualified dc.Mapping
	for _, rule := range d.standard {
		if d.Repeatable && strings.HasPrefix(rule.Element, d.ExportAs+".") {
			qualified = append(qualified, rule)
		} else {
			plain = append(plain, rule)
		}
	}
	d.standard = plain
	return append(dc.Mapping{{Element: d.ExportAs, Derive: func(r *marc.Record) []string {
		values, _ := d.readAll(d.values(d.recordValues(r), a)) // a wrong value is for Check to report, and is not lost
		return values
	}}}, qualified...)
}
