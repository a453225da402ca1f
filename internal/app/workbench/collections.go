package workbench

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// NewCollection makes a collection that has no editions yet.
func (w *Workbench) NewCollection(ctx context.Context, name, by string) (edition.Collection, error) {
	if name = edition.NameFrom(name); name == "" {
		return edition.Collection{}, fault.Invalid("A collection needs a name. Type one.")
	}
	return w.addCollection(ctx, name, nil, by)
}

func (w *Workbench) addCollection(ctx context.Context, name string, rows []edition.BatchRow, by string) (edition.Collection, error) {
	var id edition.ID
	err := w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		id, err = tx.AddCollection(ctx, name, by, rows)
		return err
	})
	if err != nil {
		return edition.Collection{}, err
	}
	return w.store.Collection(ctx, id)
}

// Collections returns every collection, the latest first.
func (w *Workbench) Collections(ctx context.Context) ([]edition.Collection, error) {
	return w.store.Collections(ctx)
}

// Collection returns a collection with its progress.
func (w *Workbench) Collection(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return w.store.Collection(ctx, id)
}

// CollectionsOf returns the collections that an edition is in, the latest first.
func (w *Workbench) CollectionsOf(ctx context.Context, id edition.ID) ([]edition.Collection, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.CollectionsOf(ctx, id)
}

// PutInCollection puts an edition into a collection, unless it is there.
func (w *Workbench) PutInCollection(ctx context.Context, collection, id edition.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		return putIn(ctx, tx, collection, *e, by)
	})
	return err
}

func putIn(ctx context.Context, tx *store.Tx, collection edition.ID, e edition.Edition, by string) (added bool, err error) {
	if holds, err := tx.LockCollection(ctx, collection, e.ID); holds || err != nil {
		return false, err
	}
	if c, err := tx.Collection(ctx, collection); c.Loading || err != nil {
		return false, cmp.Or(err, fault.Conflict("The load of %s has not ended. Add to it when it has.", c.Name))
	}
	return true, tx.AddMember(ctx, collection, edition.BatchRow{Text: e.Name, Edition: e.ID, State: edition.RowAdded, Message: "Added by " + by + "."})
}

// TakeFromCollection takes an edition out of a collection. What was typed for it is kept.
func (w *Workbench) TakeFromCollection(ctx context.Context, collection, id edition.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		if holds, err := tx.LockCollection(ctx, collection, id); !holds || err != nil {
			return false, err
		}
		return true, tx.RemoveMember(ctx, collection, edition.BatchRow{Edition: id, State: edition.RowRemoved, Message: e.ControlNumber + " was taken out by " + by + "."})
	})
	return err
}
