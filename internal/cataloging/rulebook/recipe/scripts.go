package recipe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// withScripts returns a field's position, and then those of its 880s.
func (r *run) withScripts(position int) []int {
	family := []int{position}
	if number := linkNumber(r.Fields[position]); number > 0 && r.Fields[position].Tag != "880" {
		for at, f := range r.Fields {
			if f.Tag == "880" && linkNumber(f) == number {
				family = append(family, at)
			}
		}
	}
	return family
}

func linkNumber(f marc.Field) int {
	link, _ := f.Linkage()
	return link.Number
}

// drop takes fields out, and the $6 from a field whose last 880 is among them.
func (r *run) drop(gone map[int]bool) {
	var kept []marc.Field
	lost := map[int]bool{}
	for at, f := range r.Fields {
		if !gone[at] {
			kept = append(kept, f)
		} else if f.Tag == "880" {
			lost[linkNumber(f)] = true
		}
	}
	r.Fields = kept
	for at, f := range r.Fields {
		if number := linkNumber(f); number > 0 && lost[number] && f.Tag != "880" && len(r.withScripts(at)) == 1 {
			r.Fields[at] = f.Without("6")
		}
	}
}

// retag gives a field the tag and indicators of a spec. An 880 has the tag in its $6.
func retag(f *marc.Field, to marc.Spec, isScript bool) {
	if at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == "6" }); isScript {
		link, _ := f.Linkage()
		f.Subfields[at].Value = strings.Replace(f.Subfields[at].Value, link.Tag, to.Tag, 1)
	} else {
		f.Tag = to.Tag
	}
	f.Ind1, f.Ind2 = cmp.Or(to.Ind1, f.Ind1), cmp.Or(to.Ind2, f.Ind2)
}
