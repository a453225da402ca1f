package holdings

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Locations returns an 852 for each copy that the records tell of, in their own
// 852s or in the mapping's field, once and in the order first met.
func (m Mapping) Locations(records ...*marc.Record) []marc.Linked {
	var s copySet
	for _, r := range records {
		s.add(m.copiesOf(r))
	}
	return s.copies
}

// Collect returns a record with an 852 for each copy in it or in the volume-level
// records among others. The rest of those may be any library's, and are passed
// over. It reports false if there is no volume-level record.
func (m Mapping) Collect(r *marc.Record, others []*marc.Record) (*marc.Record, bool) {
	volumes := slices.DeleteFunc(append([]*marc.Record{r}, others...), func(v *marc.Record) bool {
		return v != r && !slices.ContainsFunc(v.Fields, m.isCopy)
	})
	fields := append(slices.DeleteFunc(r.Linked(), m.isHolding), m.Locations(volumes...)...)
	return &marc.Record{Leader: r.Leader, Fields: marc.Flatten(fields)}, len(volumes) > 1 || slices.ContainsFunc(r.Fields, m.isCopy)
}

// copiesOf returns the 852s of one record, those that it has and those that it implies.
func (m Mapping) copiesOf(r *marc.Record) []marc.Linked {
	var given, made []marc.Linked
	for _, l := range r.Linked() {
		if l.Field.Tag == "852" {
			given = append(given, marc.Linked{Field: l.Field.Clone(), Scripts: l.Scripts})
		} else if m.isCopy(l.Field) {
			made = append(made, m.linkedLocation(l))
		}
	}
	// A lone 852 that names no piece is not one more copy: it says where the pieces stand.
	if len(given) == 1 && given[0].Field.Text("3p") == "" && len(made) > 0 &&
		!slices.ContainsFunc(made, func(l marc.Linked) bool { return contradicts(given[0].Field, l.Field) }) {
		for i, piece := range made {
			made[i] = marc.Linked{Field: mergeCopies(given[0].Field, piece.Field), Scripts: slices.Concat(given[0].Scripts, piece.Scripts)}
		}
		given = nil
	}
	for i, l := range made {
		// A barcode that has its 852 already has its holder too.
		held := slices.ContainsFunc(given, func(g marc.Linked) bool { return g.Field.Get("a") != "" && sameCopy(g.Field, l.Field) })
		if !held && l.Field.Get("a") == "" {
			made[i].Field = mergeCopies(l.Field, marc.Plain("852", m.Institution))
		}
	}
	return append(given, made...)
}

// contradicts reports whether two 852s give different shelves or copy numbers.
func contradicts(a, b marc.Field) bool {
	return slices.ContainsFunc([]string{"b", "hi", "t"}, func(codes string) bool {
		x, y := normalize.Key(a.Text(codes)), normalize.Key(b.Text(codes))
		return x != "" && y != "" && x != y
	})
}

// subfieldOrder is the order of 852: the part, where it is, its shelf mark, the piece, notes.
const subfieldOrder = "683abcdefgkhijlmtpqsnuxz2"

// mergeCopies adds to an 852 what another 852 says of the same copy. Where they differ the
// first wins, and the other's value is kept in a note.
func mergeCopies(f, other marc.Field) marc.Field {
	whole := f.Clone()
	for _, s := range other.Without("6").Subfields {
		said := func(have marc.Subfield) bool { return have.Code == s.Code && sameWords(have.Value, s.Value) }
		if slices.ContainsFunc(whole.Subfields, said) {
			continue
		}
		if f.Get(s.Code) != "" && !s.In("xz") {
			s = marc.Sub("x", note(f.Tag, s))
		}
		if !slices.Contains(whole.Subfields, s) {
			whole.Subfields = inserted(whole.Subfields, s)
		}
	}
	return whole
}

// sameWords sets spacing aside too, as barcodes are often printed in groups.
func sameWords(a, b string) bool {
	return normalize.Key(a) == normalize.Key(b) || unspaced(a) == unspaced(b)
}

func unspaced(s string) string {
	return strings.ToUpper(strings.Join(strings.Fields(s), ""))
}

func inserted(subfields []marc.Subfield, s marc.Subfield) []marc.Subfield {
	rank := strings.Index(subfieldOrder, s.Code)
	at := slices.IndexFunc(subfields, func(have marc.Subfield) bool { return strings.Index(subfieldOrder, have.Code) > rank })
	if at < 0 || rank < 0 {
		at = len(subfields)
	}
	return slices.Insert(subfields, at, s)
}
