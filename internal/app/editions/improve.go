package editions

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// ErrWorse means that a proposal was not saved, as it would have lowered the record's score.
var ErrWorse = errors.New("the proposal scores less than the record")

// Improve proposes an edition's record, unless that gives [ErrWorse]. Fields that stand
// only because the record was loaded with them may be replaced. What people chose stays.
func (svc *Service) Improve(ctx context.Context, id edition.ID, by string) (view DraftView, err error) {
	_, err = svc.Edit(ctx, id, by, func(l *Locked) (changed bool, _ error) {
		before, err := l.Tx.ExportData(ctx, id)
		if err != nil {
			return false, err
		}
		op := edition.Op{Op: "propose"}
		if adopted := before.Saved.Adopted; adopted != nil {
			op = edition.Op{Op: "upgrade", Record: adopted.ID.String()}
		}
		view, changed, err = svc.ChangeIn(ctx, l, grid.Aligned, edition.Request{Base: before.Saved.Current().Version, Ops: []edition.Op{op}, By: by})
		if err != nil {
			return false, err
		}
		after, err := l.Tx.ExportData(ctx, id)
		if err == nil && svc.pointsOf(after) < svc.pointsOf(before) {
			err = ErrWorse
		}
		return changed, err
	})
	return view, err
}

func (svc *Service) pointsOf(e store.ExportData) float64 {
	record, _ := svc.Finalized(exportable(e), false)
	return quality.Of(record).Points
}

// A Fix is an edition's record before and after its certain fixes.
type Fix struct {
	overlay.Entry
	Before, After *marc.Record
}

// FixOf works out the certain fixes of an edition's draft or, while that is empty, of its home record.
func (svc *Service) FixOf(e store.ExportData) (f Fix) {
	draft, home := e.Saved.Current(), svc.HomeAmong(e.Records)
	system, number := svc.Systems().Recognize(), e.ControlNumber
	if f.Before = draft.Record(); home != nil {
		if system, number = home.System, home.Number(); draft.FieldCount() == 0 {
			f.Before = edition.Adopted(home.SourceRecord).Record()
		}
	}
	if len(f.Before.Fields) > 0 {
		f.After, f.Entry = system.Fix(f.Before)
	}
	f.Number = number
	return f
}

// FixIn makes the certain fixes in a locked edition, as one change that can be undone. An approved
// edition is left as it is, and the outcome says so.
func (svc *Service) FixIn(ctx context.Context, l *Locked) (f Fix, changed bool, _ error) {
	e, err := l.Tx.ExportData(ctx, l.ID)
	if err != nil {
		return f, false, err
	}
	if f = svc.FixOf(e); f.Outcome != overlay.Fixed {
		return f, false, nil
	}
	if l.State == edition.Approved {
		f.Outcome, f.After, f.Why = overlay.LeftAlone, f.Before, "It is approved. "+f.Why
		return f, false, nil
	}
	var ops []edition.Op
	draft := e.Saved.Current()
	if draft.FieldCount() == 0 {
		ops = append(ops, edition.Op{Op: "take", Record: svc.HomeAmong(e.Records).ID.String()})
	}
	ops = append(ops, edition.Op{Op: "fix", Rewrite: &edition.Rewrite{
		Summary: "Made the certain fixes", Apply: func(*marc.Record, []grid.Column) (*marc.Record, error) { return f.After, nil },
	}})
	// No person has looked, so whatever needed one still does.
	defer l.SetNeed(edition.Need{Code: l.NeedCode, Message: l.NeedsPerson})
	_, changed, err = svc.ChangeIn(ctx, l, grid.Aligned, edition.Request{Base: draft.Version, Ops: ops, By: l.By})
	return f, changed, err
}
