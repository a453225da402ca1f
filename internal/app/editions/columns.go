package editions

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Grid compares an edition's source records.
func (svc *Service) Grid(ctx context.Context, id edition.ID, layout grid.Layout) (*grid.Grid, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	records, err := svc.store.SourceRecords(ctx, id)
	if err != nil {
		return nil, err
	}
	return edition.Grid(records, layout), nil
}

// A ColumnPatch changes what people have decided about a column. What is nil stays as it is.
type ColumnPatch struct {
	Verdict   *match.Verdict `json:"verdict,omitempty" enum:",same,other-format,possible,related,different" doc:"Overrules the computed verdict. Empty goes back to it."`
	Aside     *bool          `json:"aside,omitempty" doc:"A column set aside does not vote."`
	Reference *bool          `json:"reference,omitempty" doc:"Makes it the record that says which edition is meant."`
}

func (p ColumnPatch) applyTo(old edition.Decision) edition.Decision {
	d := edition.Decision{
		Verdict: *cmp.Or(p.Verdict, &old.Verdict), Aside: *cmp.Or(p.Aside, &old.Aside), Reference: *cmp.Or(p.Reference, &old.Reference),
	}
	// The reference record cannot be set aside: whichever was asked for last holds.
	if d.Reference && d.Aside {
		d.Reference, d.Aside = p.Reference != nil, p.Reference == nil
	}
	return d
}

// UpdateColumn stores a person's decision about a column.
func (svc *Service) UpdateColumn(ctx context.Context, id, record edition.ID, patch ColumnPatch, by string) error {
	_, err := svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		s, err := l.Tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		decision := patch.applyTo(s.Decision)
		return decision != s.Decision, l.Tx.SaveDecision(ctx, id, record, decision, by)
	})
	return err
}
