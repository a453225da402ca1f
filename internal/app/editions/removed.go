package editions

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Detach takes a source record out of the grid or the tray. What was picked from it stays in the draft.
func (svc *Service) Detach(ctx context.Context, id, record edition.ID, by string) error {
	_, err := svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		if err := l.Tx.RemoveSourceRecord(ctx, id, record); err != nil {
			return false, err
		}
		return true, l.reindex(ctx)
	})
	return err
}

// PutBack undoes [Service.Detach]. The record gets its place and its decisions again.
func (svc *Service) PutBack(ctx context.Context, id, record edition.ID, by string) error {
	_, err := svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		s, err := l.Tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		records, err := l.Records(ctx)
		if err != nil {
			return false, err
		}
		waiting, err := l.Tx.WaitingRecords(ctx, id)
		if err != nil {
			return false, err
		}
		removed, err := l.Tx.RemovedRecords(ctx, id)
		if err != nil {
			return false, err
		}
		isIt := func(r edition.SourceRecord) bool { return r.ID == record }
		if !slices.ContainsFunc(edition.Restorable(removed, slices.Concat(records, waiting)), isIt) {
			return false, fault.Conflict("This record is back already, or a later version has taken its place.")
		}
		if !s.Waiting && len(records) >= edition.MaxSourceRecords {
			return false, errFull
		}
		if err := l.Tx.PutBackSourceRecord(ctx, id, record); err != nil {
			return false, err
		}
		l.recordsRead = false
		return true, l.reindex(ctx)
	})
	return err
}
