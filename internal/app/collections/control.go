package collections

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Stop ends a batch. Rows that are being worked on may still finish.
func (svc *Service) Stop(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return svc.change(ctx, id, func(tx *store.Tx, _ edition.Collection) error { return tx.StopRows(ctx, id) })
}

// Retry queues again the rows that failed, were stopped, or lack the answer of a source.
// It leaves alone the editions that a person has worked on.
func (svc *Service) Retry(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return svc.change(ctx, id, func(tx *store.Tx, _ edition.Collection) error {
		queued, err := tx.RetryRows(ctx, id)
		if err == nil && queued == 0 {
			err = fault.Conflict("No row of this collection is left to try again.")
		}
		return err
	})
}

// Rename gives a collection another name.
func (svc *Service) Rename(ctx context.Context, id edition.ID, name string) (edition.Collection, error) {
	return svc.change(ctx, id, func(tx *store.Tx, c edition.Collection) error {
		if name = edition.NameFrom(name); name == "" {
			return errNoName
		}
		// A load that was cut short is found again by its name.
		if c.Loading {
			return fault.Conflict("The load of %s has not ended. Rename it when it has.", c.Name)
		}
		return tx.RenameCollection(ctx, id, name)
	})
}

// Delete deletes a collection with its rows. Its editions stay.
func (svc *Service) Delete(ctx context.Context, id edition.ID) error {
	return svc.store.InTx(ctx, func(tx *store.Tx) error {
		deliveries, err := tx.CountDeliveries(ctx, id)
		if err != nil {
			return err
		}
		if deliveries[edition.DeliveryQueued]+deliveries[edition.DeliveryWriting] > 0 {
			return fault.Conflict("Records of this collection are being sent. Wait for that, or cancel it.")
		}
		return tx.DeleteCollection(ctx, id)
	})
}

// change calls fn with a collection, and returns what has become of it.
func (svc *Service) change(ctx context.Context, id edition.ID, fn func(*store.Tx, edition.Collection) error) (c edition.Collection, err error) {
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if c, err = tx.Collection(ctx, id); err != nil {
			return err
		}
		if err := fn(tx, c); err != nil {
			return err
		}
		c, err = tx.Collection(ctx, id)
		return err
	})
	return c, err
}
