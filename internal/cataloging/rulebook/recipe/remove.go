package recipe

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// remove removes fields or subfields, and the same from their 880s.
func (p *parser) remove(text yamlfile.Text, _ stepYAML) edit {
	target, _ := p.spec(text)
	if target.Tag == marc.LeaderTag || target.Length > 0 {
		p.mistake(text, `%s cannot be removed; "set" it to a blank, written #`, target)
	}
	return edit{target: target, do: func(r *run, e edit) error {
		r.removeFrom(e.selected(r), target.Codes)
		return nil
	}}
}

// removeFrom removes subfields from the fields at some positions. It removes a whole field
// if no codes are given or the field ends up empty.
func (r *run) removeFrom(positions []int, codes string) {
	gone := map[int]bool{}
	for _, position := range positions {
		family := r.withScripts(position)
		for _, at := range family {
			if f := &r.Fields[at]; codes != "" {
				*f = marc21.WithoutSubfields(*f, codes)
			}
		}
		for _, at := range family {
			gone[at] = codes == "" || isEmpty(r.Fields[position]) || isEmpty(r.Fields[at])
		}
	}
	r.drop(gone)
}

func isEmpty(f marc.Field) bool {
	return f.Value == "" && !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return !s.In("68") })
}
