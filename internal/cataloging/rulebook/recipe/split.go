package recipe

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// split takes subfields out of each field into a new one, and does the same for its 880s.
func (p *parser) split(text yamlfile.Text, w stepYAML) edit {
	if !w.To.Given() {
		p.mistake(text, `say what the new field is, with "to"`)
		return edit{}
	}
	from, fromOK := p.spec(text)
	to, toOK := p.spec(w.To)
	if fromOK && toOK && (from.Codes == "" || len(to.Codes) != len(from.Codes) || strings.Contains(to.Tag, "X")) {
		p.mistake(w.To, `name one tag and as many subfields as are split off, as in 260efg to "264 #3 abc"`)
	}
	return edit{target: from, do: withoutError(func(r *run, e edit) {
		positions := e.selected(r)
		var made []marc.Field
		for _, position := range positions {
			made = append(made, r.splitOff(position, from.Codes, to, r.highestLink()+len(made)+1)...)
		}
		r.removeFrom(positions, from.Codes)
		for _, f := range made {
			r.insert(f)
		}
	})}
}

// splitOff returns the new field for some subfields of a field, and then its 880s, which are tied to it by a number.
func (r *run) splitOff(position int, codes string, to marc.Spec, number int) (made []marc.Field) {
	for _, at := range r.withScripts(position) {
		f := marc.Data(to.Tag, max(to.Ind1, marc.Blank), max(to.Ind2, marc.Blank))
		for _, s := range r.Fields[at].Subfields {
			if i := strings.Index(codes, s.Code); i >= 0 && s.In(codes) {
				f.Add(to.Codes[i:i+1], s.Value)
			}
		}
		switch link, _ := r.Fields[at].Linkage(); {
		case len(f.Subfields) == 0 && at == position:
			return nil
		case at == position:
			made = append(made, f)
		case len(f.Subfields) > 0:
			link.Tag, link.Number, f.Tag = to.Tag, number, "880"
			made[0] = made[0].WithLinkage(marc.Linkage{Tag: "880", Number: number})
			made = append(made, f.WithLinkage(link))
		}
	}
	return made
}

func (r *run) highestLink() (number int) {
	for _, f := range r.Fields {
		number = max(number, linkNumber(f))
	}
	return number
}
