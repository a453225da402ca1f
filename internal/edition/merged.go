package edition

import (
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Merger makes a finished record of source records that are in no database.
type Merger struct {
	Rules         merge.Rules
	Institution   finalize.Institution
	NumberPattern NumberPattern
	// Base is the id or the label of the column to start from. Without one the best is taken.
	Base string
	// Options may tell of subjects that have been replaced.
	Options merge.Options
	// Provenance asks for 883s that say where the fields are from.
	Provenance bool
}

// Merged is a proposal as it would be exported.
type Merged struct {
	Record      *marc.Record
	Explanation Explanation
	// OtherWorks counts the records that were left out as being of another work.
	OtherWorks int
}

// Merge proposes a record from a grid that has columns. It fails with
// [fault.ErrInvalid] if Base does not name one column that can be the base.
func (m Merger) Merge(g *grid.Grid, now time.Time) (Merged, error) {
	columns := slices.Clone(g.Columns)
	if m.Base != "" {
		base, err := columnNamed(columns, m.Base)
		if err == nil {
			err = CheckBase(*base)
		}
		if err != nil {
			return Merged{}, err
		}
		base.ChosenBase = true
	}
	merged := Merged{Explanation: explain(merge.Propose(columns, m.Rules, m.Options), columns)}
	var draft Draft
	for _, f := range merged.Explanation.Fields {
		draft.Entries = append(draft.Entries, newEntry(f.Linked, f.explaining(Origin{Kind: Proposed})))
	}
	merged.Record = draft.Finalized(finalize.Issue{
		Institution: m.Institution, ControlNumber: m.NumberPattern.Derived(g.Reference().Record),
		Created: now, Changed: now, Sources: columns, Provenance: m.Provenance,
	})
	for _, c := range columns {
		if c.Verdict == match.Different {
			merged.OtherWorks++
		}
	}
	return merged, nil
}

func columnNamed(columns []grid.Column, name string) (*grid.Column, error) {
	if at := slices.IndexFunc(columns, func(c grid.Column) bool { return c.ID == name }); at >= 0 {
		return &columns[at], nil
	}
	labelled := func(c grid.Column) bool { return c.Label == name }
	at := slices.IndexFunc(columns, labelled)
	if at < 0 || slices.ContainsFunc(columns[at+1:], labelled) {
		return nil, fault.Invalid("%q does not name one record. Give the base's number, from 1 to %d.", name, len(columns))
	}
	return &columns[at], nil
}
