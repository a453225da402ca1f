package editions

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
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
	matching, err := svc.store.Matching(ctx, id, records)
	if err != nil {
		return nil, err
	}
	g := edition.Grid(records, layout, matching)
	svc.settings.Merge.SetApart(g)
	return g, nil
}

// RatedGrid is [Service.Grid] with the score of each column.
func (svc *Service) RatedGrid(ctx context.Context, id edition.ID, layout grid.Layout) (*grid.Grid, error) {
	g, err := svc.Grid(ctx, id, layout)
	for i := 0; err == nil && i < len(g.Columns); i++ {
		g.Columns[i].Quality = quality.Rate(g.Columns[i].Record)
	}
	return g, err
}

// A ColumnPatch changes what people have decided about a column. What is nil stays as it is.
type ColumnPatch struct {
	Verdict   *match.Verdict `json:"verdict,omitempty" enum:",same,other-format,possible,related,different" doc:"Overrules the computed verdict, and is kept as an answer about this record and the reference. Empty takes the answer back."`
	Reason    string         `json:"reason,omitempty" doc:"Why the verdict was given."`
	Aside     *bool          `json:"aside,omitempty" doc:"A column set aside does not vote."`
	Reference *bool          `json:"reference,omitempty" doc:"Makes it the record that says which edition is meant."`
	Base      *bool          `json:"base,omitempty" doc:"Makes it the base of proposals; false goes back to the best record. Fields that are still only proposed are proposed again."`
}

func (p ColumnPatch) applyTo(old edition.Decision) edition.Decision {
	d := old
	d.Aside, d.Reference = *cmp.Or(p.Aside, &old.Aside), *cmp.Or(p.Reference, &old.Reference)
	// The reference record cannot be set aside: whichever was asked for last holds.
	if d.Reference && d.Aside {
		d.Reference, d.Aside = p.Reference != nil, p.Reference == nil
	}
	d.Base = *cmp.Or(p.Base, &old.Base) && !d.Aside
	return d
}

// UpdateColumn stores a person's decision about a column. Another base renews what is still only proposed.
func (svc *Service) UpdateColumn(ctx context.Context, id, record edition.ID, patch ColumnPatch, by string) error {
	var rebased bool
	_, err := svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		s, err := l.Tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		decision, answered := patch.applyTo(s.Decision), false
		if err = l.Decide(ctx, record, decision); err == nil && patch.Verdict != nil {
			decision, answered, err = l.overrule(ctx, record, decision, patch)
		}
		if err == nil && patch.Base != nil && *patch.Base {
			err = l.checkBase(ctx, record)
		}
		if err == nil && (decision.Reference != s.Reference || decision.Aside != s.Aside) {
			err = l.reindex(ctx)
		}
		rebased = decision.Base != s.Base
		return answered || decision != s.Decision, err
	})
	if err != nil || !rebased {
		return err
	}
	// This is an edit of its own, as watchers tell by the revision that more than the record has changed.
	return svc.renewProposal(ctx, id, by)
}

// Decide stores what has been decided about a record's column.
func (l *Locked) Decide(ctx context.Context, record edition.ID, d edition.Decision) error {
	l.recordsRead = false
	return l.Tx.SaveDecision(ctx, l.ID, record, d, l.By)
}

// overrule gives a column the verdict of a patch. That is an answer, unless the record makes no pair with the reference.
func (l *Locked) overrule(ctx context.Context, record edition.ID, d edition.Decision, patch ColumnPatch) (_ edition.Decision, answered bool, _ error) {
	records, err := l.Records(ctx)
	if err != nil {
		return d, false, err
	}
	at := slices.IndexFunc(records, func(s edition.SourceRecord) bool { return s.ID == record })
	if reference, _ := edition.Reference(records); at < 0 || reference.ID == record {
		d.Verdict, d.Against = *patch.Verdict, ""
	} else if d, answered, err = l.Answer(ctx, records[at], *patch.Verdict, patch.Reason); err != nil {
		return d, false, err
	}
	return d, answered, l.Decide(ctx, record, d)
}

func (l *Locked) checkBase(ctx context.Context, record edition.ID) error {
	records, err := l.Records(ctx)
	if err != nil {
		return err
	}
	at := slices.IndexFunc(records, func(s edition.SourceRecord) bool { return s.ID == record })
	if at < 0 {
		return fault.Invalid("That record is not in the grid, so it cannot be the base.")
	}
	matching, err := l.Tx.Matching(ctx, l.ID, records)
	if err != nil {
		return err
	}
	return edition.CheckBase(edition.Columns(records, matching)[at])
}
