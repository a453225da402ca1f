package recipe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// add adds a field, or subfields to fields. What is there already is not added again.
func (p *parser) add(text yamlfile.Text, w stepYAML) edit {
	if subfields := strings.HasPrefix(text.Value, "$"); subfields != w.To.Given() {
		p.mistake(text, `add a whole field, as in "500 ## $a A note.", or subfields such as "$5 DLC" with "to" and a tag`)
		return edit{}
	}
	if w.To.Given() {
		return p.addSubfields(text, w.To)
	}
	template, _ := p.fieldTemplate(text)
	return edit{do: func(r *run, _ edit) error {
		if f, ok := template.fill(r); ok && !slices.ContainsFunc(r.Fields, f.Equal) {
			r.insert(f)
		}
		return nil
	}}
}

func (p *parser) addSubfields(text, to yamlfile.Text) edit {
	target, ok := p.spec(to)
	if ok && (marc.IsControlTag(target.Tag) || target.Codes != "") {
		p.mistake(to, "subfields are added to a whole data field, such as 590")
	}
	template, _ := p.fieldTemplate(yamlfile.Text{Value: "500 ## " + text.Value, Line: text.Line})
	return edit{target: target, do: func(r *run, e edit) error {
		added, ok := template.fill(r)
		if !ok {
			return nil
		}
		for _, at := range e.selected(r) {
			for _, s := range added.Subfields {
				addOnce(&r.Fields[at], s)
			}
		}
		return nil
	}}
}

func addOnce(f *marc.Field, s marc.Subfield) {
	if !f.IsControl() && !slices.Contains(f.Subfields, s) {
		f.Add(s.Code, s.Value)
	}
}

// insert puts a field before the first that ranks above it, and returns its position.
func (r *run) insert(f marc.Field) int {
	at := slices.IndexFunc(r.Fields, func(have marc.Field) bool { return have.Is("XXX") && marc.Rank(have.Tag) > marc.Rank(f.Tag) })
	if at < 0 {
		at = len(r.Fields)
	}
	r.Fields = slices.Insert(r.Fields, at, f)
	return at
}

// addEmpty adds an empty field for a target, if that names one tag, and returns its position.
func (r *run) addEmpty(target marc.Spec) []int {
	switch {
	case strings.Contains(target.Tag, "X"):
		return nil
	case marc.IsControlTag(target.Tag):
		return []int{r.insert(marc.Control(target.Tag, ""))}
	}
	return []int{r.insert(marc.Data(target.Tag, max(target.Ind1, marc.Blank), max(target.Ind2, marc.Blank)))}
}
