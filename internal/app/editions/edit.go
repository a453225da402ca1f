package editions

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Locked is an edition that a transaction has locked in order to change it.
type Locked struct {
	edition.Edition
	Tx *store.Tx
	// By is who makes the change.
	By string

	records     []edition.SourceRecord
	recordsRead bool
}

// Records returns the edition's source records. It reads them once, however often it is called.
func (l *Locked) Records(ctx context.Context) (_ []edition.SourceRecord, err error) {
	if !l.recordsRead {
		l.records, err = l.Tx.SourceRecords(ctx, l.ID)
		l.recordsRead = err == nil
	}
	return l.records, err
}

// An EditFunc changes a locked edition, and reports whether anything has changed.
type EditFunc func(*Locked) (changed bool, err error)

// Edit is the one way in which an edition changes. It locks the edition and calls
// fn. If that changed anything, it saves the edition with who acted, raises its
// revision and notifies those who watch it. A deleted or joined edition is refused.
func (svc *Service) Edit(ctx context.Context, id edition.ID, by string, fn EditFunc) (edition.Edition, error) {
	return svc.editEvenIfDeleted(ctx, id, by, func(l *Locked) (bool, error) {
		if err := l.CheckOpen(); err != nil {
			return false, err
		}
		return fn(l)
	})
}

func (svc *Service) editEvenIfDeleted(ctx context.Context, id edition.ID, by string, fn EditFunc) (e edition.Edition, err error) {
	unlock, err := svc.turns.Lock(ctx, id)
	if err != nil {
		return e, err
	}
	defer unlock()
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		e, err = svc.EditIn(ctx, tx, id, by, fn)
		return err
	})
	return e, err
}

// EditIn is [Service.Edit] within the caller's transaction. It does not refuse a deleted edition.
func (svc *Service) EditIn(ctx context.Context, tx *store.Tx, id edition.ID, by string, fn EditFunc) (edition.Edition, error) {
	e, err := tx.LockEdition(ctx, id)
	if err != nil {
		return e, err
	}
	l := &Locked{Edition: e, Tx: tx, By: by}
	if changed, err := fn(l); err != nil || !changed {
		return l.Edition, err
	}
	l.UpdatedBy = by
	if err := l.reviseNeed(ctx, e); err != nil {
		return e, err
	}
	if l.ChangedSinceApproval, err = svc.hasChangedSinceApproval(ctx, l); err != nil {
		return e, err
	}
	if e, err = tx.SaveEdition(ctx, l.Edition); err != nil {
		return e, err
	}
	return e, tx.Notify(ctx, id)
}
