package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func isProposed(e Entry) bool { return e.Origin.Kind == Proposed }

// Proposal returns what would be proposed for a draft, from the grid of its sources.
// Removing a field decides its row as much as picking one does.
func (d Draft) Proposal(g *grid.Grid, rules merge.Rules, options merge.Options) merge.Proposal {
	g = g.In(grid.Aligned)
	chosen := Draft{Entries: slices.DeleteFunc(slices.Clone(d.Entries), isProposed)}
	for _, entry := range chosen.Entries {
		options.Decided = append(options.Decided, entry.Field)
	}
	decided := map[merge.Cell]bool{}
	for _, d := range []Draft{chosen, {Entries: d.Declined}} {
		for _, row := range d.Rows(g) {
			for _, cell := range row.Cells {
				decided[merge.Cell{Column: cell.Column, Index: cell.Index}] = true
			}
		}
	}
	options.IsDecided = func(c merge.Cell) bool { return decided[c] }
	return merge.Propose(g.Columns, rules, options)
}

// propose fills what nobody has decided, and brings earlier proposals up to date.
func (e *editor) propose() (string, error) {
	proposals := slices.DeleteFunc(e.draft.Proposal(e.grid, e.Rules, merge.Options{}).Fields, func(f merge.Field) bool { return f.Settled })
	for at := len(e.draft.Entries) - 1; at >= 0; at-- {
		old := e.draft.Entries[at]
		if !isProposed(old) {
			continue
		}
		if again := slices.IndexFunc(proposals, func(p merge.Field) bool { return p.Equal(old.Linked) }); again >= 0 {
			proposals = slices.Delete(proposals, again, again+1)
		} else {
			e.drop(at)
		}
	}
	for _, p := range proposals {
		origin := e.originAt(Proposed, e.places[e.grid.Columns[p.From.Column].ID][p.From.Index])
		origin.Reason, origin.Confidence, origin.Close = p.Reason, p.Confidence, p.Certainty == merge.CloseCall
		e.insert(newEntry(p.Linked, origin))
	}
	return "Proposed a record", nil
}

// accept turns one proposed field into a picked one or, without an id, all of them.
func (e *editor) accept(op Op) (string, error) {
	if op.ID != "" {
		at, err := e.locate(op.ID)
		if err != nil {
			return "", err
		}
		return "Accepted " + e.draft.Entries[at].Field.Tag, e.acceptAt(at)
	}
	for at := range e.draft.Entries {
		if err := e.acceptAt(at); err != nil {
			return "", err
		}
	}
	return "Accepted every proposal", nil
}

func (e *editor) acceptAt(at int) error {
	entry := e.draft.Entries[at]
	if !isProposed(entry) {
		return nil
	}
	from := entry.Origin
	return e.replace(at, entry.Linked, Origin{Kind: Picked, Record: from.Record, Index: from.Index, Source: from.Source, By: e.By, At: e.At})
}

// decline remembers a field that a person has removed, so that it is not proposed again.
func (e *editor) decline(entry Entry) {
	entry.Scripts = nil
	known := func(d Entry) bool { return d.Field.Equal(entry.Field) }
	if entry.Origin.Record != "" && entry.Field.Tag != marc.LeaderTag && !slices.ContainsFunc(e.draft.Declined, known) {
		e.draft.Declined = append(slices.Clip(e.draft.Declined), entry)
	}
}
