package recipe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// move gives fields another tag or other indicators, or subfields another code or field.
func (p *parser) move(text yamlfile.Text, w stepYAML) edit {
	if !w.To.Given() {
		p.mistake(text, `say where to move it, with "to"`)
		return edit{}
	}
	from, fromOK := p.spec(text)
	to, toOK := p.spec(w.To)
	e := edit{target: from}
	switch {
	case !fromOK || !toOK:
	case strings.Contains(to.Tag, "X"):
		p.mistake(w.To, "name one tag to move it to, not %s", to.Tag)
	case marc.IsControlTag(from.Tag) || marc.IsControlTag(to.Tag):
		p.mistake(text, `only data fields move; copy a control field, as in "add: 035 ## $a ({003}){001}", and remove it`)
	case from.Codes == "" && to.Codes == "":
		e.do = withoutError(func(r *run, e edit) { r.moveFields(e.selected(r), to) })
	case from.Codes == "" || len(to.Codes) != 1:
		p.mistake(w.To, "move a field to a field, as in 440 to 490, or subfields to one subfield, as in 020a to 020z")
	case from.Tag == to.Tag:
		e.do = withoutError(func(r *run, e edit) { r.recode(e.selected(r), from.Codes, to) })
	default:
		e.do = withoutError(func(r *run, e edit) { r.moveSubfields(e.selected(r), from.Codes, to) })
	}
	return e
}

func (r *run) moveFields(positions []int, to marc.Spec) {
	var moved []marc.Field
	gone := map[int]bool{}
	for _, position := range positions {
		rank := marc.Rank(r.Fields[position].Tag)
		for _, at := range r.withScripts(position) {
			retag(&r.Fields[at], to, at != position)
		}
		if gone[position] = rank != marc.Rank(to.Tag); gone[position] {
			moved = append(moved, r.Fields[position])
		}
	}
	r.drop(gone)
	for _, f := range moved {
		r.insert(f)
	}
}

func (r *run) recode(positions []int, codes string, to marc.Spec) {
	for _, position := range positions {
		for _, at := range r.withScripts(position) {
			f := &r.Fields[at]
			for i, s := range f.Subfields {
				if s.In(codes) {
					f.Subfields[i].Code = to.Codes
					retag(f, to, at != position)
				}
			}
		}
	}
}

// moveSubfields puts the values into the first field of their new tag, or a new one.
func (r *run) moveSubfields(positions []int, codes string, to marc.Spec) {
	var values []string
	for _, at := range positions {
		values = slices.AppendSeq(values, r.Fields[at].Values(codes))
	}
	if len(values) == 0 {
		return
	}
	r.removeFrom(positions, codes)
	at := slices.IndexFunc(r.Fields, to.Matches)
	if at < 0 {
		at = r.addEmpty(to)[0]
	}
	for _, value := range values {
		addOnce(&r.Fields[at], marc.Sub(to.Codes, value))
	}
}
