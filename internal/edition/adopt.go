package edition

import (
	"slices"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Adopted returns the draft that is a source record whole, as version 1. It needs
// no grid and gives the same each time, so it need not be stored until it is changed.
func Adopted(s SourceRecord) Draft {
	linked := s.Record.LinkedWithLeader()
	cells := make([]int, 0, len(linked))
	for i := range linked {
		if !marc21.IsIssuers(linked[i].Field.Tag) {
			cells = append(cells, i)
		}
	}
	slices.SortStableFunc(cells, func(a, b int) int {
		return marc.CompareRanks(linked[a].Field.Tag, linked[b].Field.Tag)
	})
	origin := Origin{Kind: Picked, Record: s.ID.String(), Source: s.Label, By: s.AttachedBy, At: s.AttachedAt.UTC()}
	entries := make([]Entry, len(cells))
	for i, cell := range cells {
		origin.Index = &cells[i]
		entries[i] = Entry{ID: "f1-" + strconv.Itoa(cell), Linked: linked[cell], Origin: origin, Version: 1}
	}
	entries[0].ID = LeaderID
	return Draft{Version: 1, ChangedAt: origin.At, Entries: entries}
}

// Adoption returns the change that makes [Adopted] of an empty draft.
func Adoption(s SourceRecord) Change {
	draft := Adopted(s)
	change := Change{Version: 1, By: s.AttachedBy, At: draft.ChangedAt, Summary: "Loaded the record from " + s.Label}
	for i := range draft.Entries {
		change.Edits = append(change.Edits, Edit{Position: i, After: &draft.Entries[i]})
	}
	return change
}

// AdoptedFields counts the fields of the draft that [Adopted] makes of a record.
func AdoptedFields(r *marc.Record) int {
	return len(slices.DeleteFunc(r.Linked(), func(l marc.Linked) bool { return marc21.IsIssuers(l.Field.Tag) }))
}
