package overlay

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A ChangeKind says what became of a field.
type ChangeKind string

// The kinds of change.
const (
	Added   ChangeKind = "added"
	Changed ChangeKind = "changed"
	Dropped ChangeKind = "dropped"
)

// A Change is one field before and after. The leader counts as a field. What is missing is the zero field.
type Change struct {
	Kind          ChangeKind
	Tag           string
	Before, After marc.Field
}

// Changes lists how two versions of a record differ, in the order of a record. Moving a field is no change.
func Changes(before, after *marc.Record) []Change {
	var gone []marc.Field
	come := withLeader(after)
	for _, f := range withLeader(before) {
		if at := slices.IndexFunc(come, f.Equal); at >= 0 {
			come = slices.Delete(come, at, at+1)
		} else {
			gone = append(gone, f)
		}
	}
	var changes []Change
	for _, f := range gone {
		if at := successor(f, come); at >= 0 {
			changes = append(changes, Change{Changed, come[at].Tag, f, come[at]})
			come = slices.Delete(come, at, at+1)
		} else {
			changes = append(changes, Change{Kind: Dropped, Tag: f.Tag, Before: f})
		}
	}
	for _, f := range come {
		changes = append(changes, Change{Kind: Added, Tag: f.Tag, After: f})
	}
	slices.SortStableFunc(changes, func(a, b Change) int {
		return cmp.Or(marc.CompareRanks(a.Tag, b.Tag), cmp.Compare(a.Tag, b.Tag))
	})
	return changes
}

// withLeader leaves out the lengths and the encoding, which belong to a file and not to the record.
func withLeader(r *marc.Record) []marc.Field {
	leader := marc.SetPositions(marc.SetPositions(r.Leader, 0, "00000"), 9, "a2200000")
	return append([]marc.Field{marc.Control(marc.LeaderTag, leader)}, r.Fields...)
}

// lettersOf is the same for codes and numbers that are only divided or hyphenated otherwise.
func lettersOf(f marc.Field) string {
	return strings.ReplaceAll(normalize.Fold(f.Text(normalize.Letters)), " ", "")
}

// successor finds the new field that stands in for an old one: its rival, or the likest of its tag.
func successor(old marc.Field, come []marc.Field) int {
	best, most := -1, 0.5
	for i, f := range come {
		if marc21.Rivals(old, f) || f.Tag == old.Tag && f.IsControl() {
			return i
		}
		if f.Tag != old.Tag {
			continue
		}
		if f.Is("0XX") && best < 0 && lettersOf(old) == lettersOf(f) {
			best = i
		}
		if likeness := normalize.Overlap(normalize.Terms(old.Text(normalize.Letters)), normalize.Terms(f.Text(normalize.Letters))); likeness > most {
			best, most = i, likeness
		}
	}
	return best
}

// IsOfSubstance leaves out what finishing changes in any record.
func (c Change) IsOfSubstance() bool {
	return !slices.Contains([]string{marc.LeaderTag, "005", "040", "042"}, c.Tag) && (c.Tag != "008" || c.Kind == Added)
}
