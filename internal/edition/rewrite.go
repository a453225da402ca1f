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
	byWords, byTag := map[string][]int{}, map[string][]int{}
	for at, have := range d.Entries {
		words, tag := wordsOf(have.Linked), have.Field.Tag
		byWords[words], byTag[tag] = append(byWords[words], at), append(byTag[tag], at)
	}
	isClaimed, target := make([]bool, len(d.Entries)), make([]Entry, len(wanted))
	claim := func(i int, among map[string][]int, key string) bool {
		for len(among[key]) > 0 {
			at := among[key][0]
			if among[key] = among[key][1:]; !isClaimed[at] {
				target[i], isClaimed[at] = d.Entries[at], true
				return true
			}
		}
		return false
	}
	var changed []int
	for i, l := range wanted {
		if !claim(i, byWords, wordsOf(l)) {
			changed = append(changed, i)
		}
	}
	for _, i := range changed {
		value, err := typedValue(Op{Field: &wanted[i].Field, Scripts: wanted[i].Scripts})
		if err != nil {
			return nil, err
		}
		if claim(i, byTag, value.Field.Tag) && target[i].Equal(value) {
			continue
		}
		entry := newEntry(value, e.typedOver(target[i].Origin))
		if target[i].ID != "" {
			entry.ID = target[i].ID
		}
		target[i] = entry
	}
	// The default leader is not stored unless someone has chosen a leader.
	if d.find(LeaderID) < 0 {
		target = slices.DeleteFunc(target, func(t Entry) bool { return t.Equal(Draft{}.Leader().Linked) })
	}
	sortByRank(target)
	return target, nil
}

func sortByRank(entries []Entry) {
	slices.SortStableFunc(entries, func(a, b Entry) int { return marc.CompareRanks(a.Field.Tag, b.Field.Tag) })
}

// wordsOf is equal for fields that differ in nothing but the numbers of their links.
func wordsOf(l marc.Linked) string {
	return string((&marc.Record{Fields: l.Numbered(1)}).Pack())
}

func idsOf(entries []Entry) map[string]bool {
	ids := make(map[string]bool, len(entries))
	for _, e := range entries {
		ids[e.ID] = true
	}
	return ids
}

func sameButForLinks(a, b marc.Linked) bool {
	return slices.EqualFunc(a.Numbered(1), b.Numbered(1), marc.Field.Equal)
}
