package editions

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// PartEditions undoes [Service.JoinEditions]. What was picked meanwhile stays in the kept edition's draft.
func (svc *Service) PartEditions(ctx context.Context, kept, other edition.ID, by string) error {
	return svc.editBoth(ctx, kept, other, by, func(p *pair) error {
		at := slices.IndexFunc(p.joins, func(j store.Join) bool { return j.EditionID == other })
		if at < 0 {
			return fault.Conflict("These editions are not joined.")
		}
		if err := p.kept.CheckOpen(); err != nil {
			return err
		}
		if busy, err := p.kept.Tx.IsAtWork(ctx, kept); busy || err != nil {
			return cmp.Or(err, fault.Conflict("Records are being gathered or sent for this edition. Wait until that has ended."))
		}
		j := p.joins[at]
		p.joins = slices.Delete(p.joins, at, at+1)
		if err := svc.part(ctx, p, j); err != nil {
			return err
		}
		p.other.Deleted, p.other.JoinedTo = false, 0
		return p.note(ctx, edition.Part)
	})
}

// part takes back what a join gave, unless another join has given it too.
func (svc *Service) part(ctx context.Context, p *pair, j store.Join) error {
	l := p.kept
	if j.Answer != 0 && !p.given(func(o store.Join) bool { return o.Answer == j.Answer }) {
		if _, err := l.takeBack(ctx, edition.ID(j.Answer)); err != nil {
			return err
		}
	}
	if j.GaveHome && !p.given(func(o store.Join) bool { return o.GaveHome }) {
		if err := svc.returnHome(ctx, p); err != nil {
			return err
		}
	}
	alone := slices.DeleteFunc(j.Records, func(id int64) bool {
		return p.given(func(o store.Join) bool { return slices.Contains(o.Records, id) })
	})
	if err := l.Tx.RemoveColumns(ctx, l.ID, alone); err != nil {
		return err
	}
	l.recordsRead = false
	if err := l.reindex(ctx); err != nil {
		return err
	}
	return l.Tx.RemoveJoin(ctx, l.ID, p.other.ID)
}

// returnHome unmarks the kept edition's home record if it is still the other's, so that two editions do not overlay it.
func (svc *Service) returnHome(ctx context.Context, p *pair) error {
	ours, err := p.kept.Records(ctx)
	if err != nil {
		return err
	}
	theirs, err := p.other.Records(ctx)
	kept, other := svc.HomeAmong(ours), svc.HomeAmong(theirs)
	if err != nil || kept == nil || other == nil || !other.Is(kept.SourceRecord) {
		return err
	}
	p.homeChanged = true
	return p.kept.Tx.ClearHome(ctx, p.kept.ID)
}
