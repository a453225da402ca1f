package edition

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// pickPart puts one subfield or fixed position of a cell into the draft's field
// in that row. It adds the field if the row has none.
func (e *editor) pickPart(op Op, place grid.Place) (did string, err error) {
	from := place.Cell.Field
	at := e.occupantOf(place, e.occupants())
	if op.ID != "" && op.ID != LeaderID {
		if at, err = e.locate(op.ID); err != nil {
			return "", err
		}
	}
	value, origin := marc.Linked{Field: emptyLike(from)}, e.originAt(Edited, place)
	did = fmt.Sprintf("Picked %s %s from %s", from.Tag, op.Part, origin.Source)
	if at >= 0 {
		value = e.draft.Entries[at].Linked
		if old := e.draft.Entries[at].Origin; old.Record != "" {
			origin.Record, origin.Index, origin.Source = old.Record, old.Index, old.Source
		}
	}
	if from.IsControl() {
		value.Field, err = withPositions(value.Field, from, op.Part)
	} else {
		value, err = withSubfield(value, place.Cell.Linked, op.Part)
	}
	switch {
	case err != nil:
		return "", err
	case at >= 0:
		return did, e.replace(at, value, origin)
	}
	e.insert(newEntry(value, origin))
	return did, nil
}

func emptyLike(f marc.Field) marc.Field {
	f.Subfields = nil
	f.Value = map[string]string{marc.LeaderTag: marc.BookLeader, "008": marc21.Fixed{}.String()}[f.Tag]
	return f
}

func withPositions(to, from marc.Field, part string) (marc.Field, error) {
	length := map[string]int{marc.LeaderTag: marc.LeaderLength, "008": marc.Length008}[from.Tag]
	first, last, isRange := strings.Cut(part, "-")
	if !isRange {
		last = first
	}
	start, startErr := strconv.Atoi(first)
	end, endErr := strconv.Atoi(last)
	if startErr != nil || endErr != nil || start < 0 || start > end || end >= length || to.Tag != from.Tag {
		return to, fault.Invalid("%q does not name positions of %s, as 06 or 35-37 does.", part, from.Tag)
	}
	code := marc.Positions(from.Value, length, start, end)
	if code == "" || marc.Positions(to.Value, length, start, end) == "" {
		return to, fault.Invalid("A field %s has the wrong length, so its positions are unknown. Pick a whole one.", from.Tag)
	}
	to.Value = marc.SetPositions(to.Value, start, code)
	return to, nil
}

// withSubfield takes the subfield in each script that both fields have.
func withSubfield(to, from marc.Linked, code string) (marc.Linked, error) {
	if len(code) != 1 || from.Field.Get(code) == "" || to.Field.IsControl() {
		return to, fault.Invalid("That field has no subfield %q.", code)
	}
	to.Field, to.Scripts = copySubfield(to.Field, from.Field, code), slices.Clone(to.Scripts)
	for i := range min(len(to.Scripts), len(from.Scripts)) {
		if from.Scripts[i].Get(code) != "" {
			to.Scripts[i] = copySubfield(to.Scripts[i], from.Scripts[i], code)
		}
	}
	return to, nil
}

// copySubfield puts a subfield where the old one stood, or else after the one that it follows in its source.
func copySubfield(to, from marc.Field, code string) marc.Field {
	isIt := func(s marc.Subfield) bool { return s.Code == code }
	at := slices.IndexFunc(to.Subfields, isIt)
	if at < 0 {
		before := from.Subfields[:slices.IndexFunc(from.Subfields, isIt)]
		at = 0
		for i, s := range to.Subfields {
			if slices.ContainsFunc(before, func(b marc.Subfield) bool { return b.Code == s.Code }) {
				at = i + 1
			}
		}
	}
	picked := slices.DeleteFunc(slices.Clone(from.Subfields), func(s marc.Subfield) bool { return !isIt(s) })
	to = to.Without(code)
	to.Subfields = slices.Insert(to.Subfields, at, picked...)
	return to
}
