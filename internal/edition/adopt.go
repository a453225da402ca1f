package edition

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Adopted returns the draft that is a source record whole, as version 1. It needs
// no grid and gives the same each time, so it need not be stored until it is changed.
func Adopted(s SourceRecord) Draft {
	linked := s.Record.Linked()
	entries, indexes := make([]Entry, 0, len(linked)+1), make([]int, len(linked)+1)
	origin := Origin{Kind: Picked, Record: s.ID.String(), Source: s.Label, By: s.AttachedBy, At: s.AttachedAt.UTC()}
	for i := range indexes {
		entry := Entry{ID: LeaderID, Linked: marc.Linked{Field: marc.Control(marc.LeaderTag, s.Record.Leader)}, Origin: origin, Version: 1}
		if i > 0 {
			entry.ID, entry.Linked = "f1-"+strconv.Itoa(i), linked[i-1]
		}
		if indexes[i], entry.Origin.Index = i, &indexes[i]; !isIssuers(entry.Field) {
			entries = append(entries, entry)
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return strings.Compare(marc.Rank(a.Field.Tag), marc.Rank(b.Field.Tag)) })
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

// isIssuers reports whether a field belongs to whoever issues a record, and so not to a copy of it.
func isIssuers(f marc.Field) bool {
	return f.Tag == "001" || f.Tag == "003" || f.Tag == "005"
}
