package recipe

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// set gives a field, a subfield or positions a value, whether they had one or not.
func (p *parser) set(text yamlfile.Text, w stepYAML) edit {
	if !w.To.Given() {
		return p.setField(text)
	}
	target, ok := p.spec(text)
	if marc.IsControlTag(target.Tag) {
		w.To.Value = marc.Blanks(w.To.Value)
	}
	value := p.template(w.To, 0)
	switch length := utf8.RuneCountInString(w.To.Value); {
	case !ok:
	case w.After.Given() && target.Codes == "":
		p.mistake(w.After, `"after" goes only with a subfield, such as 245h`)
	case target.Length > 0 && length != target.Length && !value.hasNames():
		p.mistake(w.To, "%s takes %d characters, not %d; write # for a blank", target, target.Length, length)
	case target.Tag == marc.LeaderTag && target.Length == 0:
		p.mistake(text, "name the positions of the leader to set, as in LDR/06")
	case !marc.IsControlTag(target.Tag) && len(target.Codes) != 1:
		p.mistake(text, `name one subfield, as in 040b, or give a whole field without "to", as in "300 ## $a 1 volume"`)
	case length == 0:
		p.mistake(w.To, `the value is empty; use "remove"`)
	}
	return edit{target: target, do: withoutError(func(r *run, e edit) {
		if text, ok := value.first(r, nil); ok {
			r.setValue(e, text, w.After.Value)
		}
	})}
}

func (r *run) setValue(e edit, value, after string) {
	target := e.target
	if target.Length > 0 && utf8.RuneCountInString(value) != target.Length {
		return
	}
	if target.Tag == marc.LeaderTag {
		r.Leader = marc.SetPositions(r.Leader, target.From, value)
		return
	}
	positions := e.selected(r)
	if target.Length == 0 && after == "" && e.mayCreate(r) {
		positions = r.addEmpty(target)
	}
	for _, at := range positions {
		switch f := &r.Fields[at]; {
		case target.Length > 0:
			f.Value = marc.SetPositions(f.Value, target.From, value)
		case f.IsControl():
			f.Value = value
		default:
			*f = marc21.WithSubfield(*f, marc.Sub(target.Codes, value), after)
		}
	}
}

// mayCreate reports whether the edit may add its target: the record has no such field, and
// the condition holds for an empty one.
func (e edit) mayCreate(r *run) bool {
	return !slices.ContainsFunc(r.Fields, e.target.Matches) && e.when.holds(r, &marc.Field{})
}

// setField puts one field in place of all with its tag.
func (p *parser) setField(text yamlfile.Text) edit {
	if _, err := marc.ParseSpec(text.Value); err == nil && !strings.Contains(text.Value, "$") {
		p.mistake(text, `say what to set it to, with "to"`)
		return edit{}
	}
	template, _ := p.fieldTemplate(text)
	return edit{target: marc.Spec{Tag: template.Tag}, do: withoutError(func(r *run, e edit) {
		positions := e.selected(r)
		if f, ok := template.fill(r); ok && (len(positions) > 0 || e.mayCreate(r)) {
			r.removeFrom(positions, "")
			r.insert(f)
		}
	})}
}
