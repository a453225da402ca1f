package edition

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/mrk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Text returns the draft as MarcEdit text, each 880 after its partner.
func (d Draft) Text() (string, error) {
	r, number := &marc.Record{Leader: d.Leader().Field.Value}, 0
	for _, entry := range d.Fields() {
		if len(entry.Scripts) > 0 {
			number++
		}
		r.Add(entry.Numbered(number)...)
	}
	text, err := mrk.Append(nil, r)
	if err != nil {
		return "", fault.Invalid("The record cannot be shown as text: %v.", err)
	}
	return strings.TrimSuffix(string(text), "\n"), nil
}

// retype makes the draft what a person has typed as MarcEdit text. A field that
// they left alone keeps its id and origin, and one that they changed keeps its id.
func (e *editor) retype(op Op) (string, error) {
	// The text is the whole record, so it would silently undo whatever came after it.
	if e.Base != e.draft.Version-1 {
		return "", fault.Conflict("The record has changed since you opened its text.")
	}
	typed, err := parseText(op.Text)
	if err != nil {
		return "", err
	}
	unclaimed, target := slices.Clone(e.draft.Entries), make([]Entry, len(typed))
	claim := func(i int, fits func(Entry) bool) bool {
		at := slices.IndexFunc(unclaimed, fits)
		if at >= 0 {
			target[i] = unclaimed[at]
			unclaimed = slices.Delete(unclaimed, at, at+1)
		}
		return at >= 0
	}
	var changed []int
	for i, l := range typed {
		if !claim(i, func(have Entry) bool { return sameButForLinks(have.Linked, l) }) {
			changed = append(changed, i)
		}
	}
	for _, i := range changed {
		value, err := typedValue(Op{Field: &typed[i].Field, Scripts: typed[i].Scripts})
		if err != nil {
			return "", err
		}
		claim(i, func(have Entry) bool { return have.Field.Tag == value.Field.Tag })
		entry := newEntry(value, e.typedOver(target[i].Origin))
		if target[i].ID != "" {
			entry.ID = target[i].ID
		}
		target[i] = entry
	}
	// The leader that is shown before anyone chooses one is no decision.
	target = slices.DeleteFunc(target, func(t Entry) bool { return e.draft.find(LeaderID) < 0 && t.Equal(Draft{}.Leader().Linked) })
	slices.SortStableFunc(target, func(a, b Entry) int { return strings.Compare(marc.Rank(a.Field.Tag), marc.Rank(b.Field.Tag)) })
	return "Edited the record as text", e.become(target)
}

func parseText(text string) ([]marc.Linked, error) {
	leaders := 0
	for number, line := range strings.Split(text, "\n") {
		if strings.HasPrefix(line, "=LDR") {
			leaders++
		}
		if strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "=") || leaders > 1 {
			return nil, fault.Invalid("Line %d: give one record, with each field on a line such as =500  \\\\$aA note.", number+1)
		}
	}
	var faults codec.Faults
	r, err := mrk.Decode(text, &faults)
	switch {
	case err != nil:
		return nil, fault.Invalid("The text cannot be read: %v.", err)
	case len(faults) > 0:
		return nil, fault.Invalid("The text would have to be repaired: %v. Mend it and save again.", faults[0])
	case r.Leader == "":
		return r.Linked(), nil
	}
	return slices.Insert(r.Linked(), 0, marc.Linked{Field: marc.Control(marc.LeaderTag, r.Leader)}), nil
}

func sameButForLinks(a, b marc.Linked) bool {
	return slices.EqualFunc(a.Numbered(1), b.Numbered(1), marc.Field.Equal)
}
