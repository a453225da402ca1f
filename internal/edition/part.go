package edition

import (
	"cmp"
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
		value, err = withSubfield(value, place.Cell.Linked, op.Part, e.punctuationFor(value.Field, place))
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

// punctuationFor returns the punctuation of a field, or else of the draft, or else of the source that is picked from.
func (e *editor) punctuationFor(f marc.Field, place grid.Place) marc21.Punctuation {
	return cmp.Or(
		marc21.StyleOf(&marc.Record{Fields: []marc.Field{f}}).Punctuation,
		marc21.StyleOf(e.draft.Record()).Punctuation,
		marc21.StyleOf(e.grid.Columns[place.Cell.Column].Record).Punctuation,
	)
}

// withSubfield takes the subfield in each script that both fields have.
func withSubfield(to, from marc.Linked, code string, p marc21.Punctuation) (marc.Linked, error) {
	if len(code) != 1 || from.Field.Get(code) == "" || to.Field.IsControl() {
		return to, fault.Invalid("That field has no subfield %q.", code)
	}
	to.Field, to.Scripts = marc21.Spliced(to.Field, from.Field, code, p), slices.Clone(to.Scripts)
	for i := range min(len(to.Scripts), len(from.Scripts)) {
		if script := to.Scripts[i]; from.Scripts[i].Get(code) != "" {
			script.Tag = to.Field.Tag
			to.Scripts[i].Subfields = marc21.Spliced(script, from.Scripts[i], code, p).Subfields
		}
	}
	return to, nil
}
