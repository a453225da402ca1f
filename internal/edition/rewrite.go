package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Rewrite transforms a draft's whole record, as a recipe does.
type Rewrite struct {
	// Summary is for the history.
	Summary string
	Apply   func(draft *marc.Record, sources []grid.Column) (*marc.Record, error)
}

func (e *editor) rewrite(op Op) (string, error) {
	if op.Rewrite == nil {
		return "", fault.Invalid("The operation %q is not available here.", op.Op)
	}
	r, err := op.Rewrite.Apply(e.draft.Record(), e.grid.Columns)
	if err != nil {
		return "", err
	}
	target, err := e.entriesOf(r, e.draft)
	if err != nil {
		return "", err
	}
	return op.Rewrite.Summary, e.become(target)
}

// entriesOf returns a record as the next entries of a draft. An unchanged field keeps
// its id and origin, and one that has changed keeps its id.
func (e *editor) entriesOf(r *marc.Record, d Draft) ([]Entry, error) {
	wanted := r.LinkedWithLeader()
	if r.Leader == "" {
		wanted = wanted[1:]
	}
	unclaimed, target := slices.Clone(d.Entries), make([]Entry, len(wanted))
	claim := func(i int, fits func(Entry) bool) bool {
		at := slices.IndexFunc(unclaimed, fits)
		if at >= 0 {
			target[i] = unclaimed[at]
			unclaimed = slices.Delete(unclaimed, at, at+1)
		}
		return at >= 0
	}
	var changed []int
	for i, l := range wanted {
		if !claim(i, func(have Entry) bool { return sameButForLinks(have.Linked, l) }) {
			changed = append(changed, i)
		}
	}
	for _, i := range changed {
		value, err := typedValue(Op{Field: &wanted[i].Field, Scripts: wanted[i].Scripts})
		if err != nil {
			return nil, err
		}
		if claim(i, func(have Entry) bool { return have.Field.Tag == value.Field.Tag }) && target[i].Equal(value) {
			continue
		}
		entry := newEntry(value, e.typedOver(target[i].Origin))
		if target[i].ID != "" {
			entry.ID = target[i].ID
		}
		target[i] = entry
	}
	// The default leader is not stored unless someone has chosen a leader.
	target = slices.DeleteFunc(target, func(t Entry) bool { return d.find(LeaderID) < 0 && t.Equal(Draft{}.Leader().Linked) })
	sortByRank(target)
	return target, nil
}

func sortByRank(entries []Entry) {
	slices.SortStableFunc(entries, func(a, b Entry) int { return marc.CompareRanks(a.Field.Tag, b.Field.Tag) })
}

func sameButForLinks(a, b marc.Linked) bool {
	return slices.EqualFunc(a.Numbered(1), b.Numbered(1), marc.Field.Equal)
}
