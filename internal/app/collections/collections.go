package collections

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

var errNoName = fault.Invalid("A collection needs a name. Type one.")

// NewCollection makes a collection that has no editions yet.
func (svc *Service) NewCollection(ctx context.Context, name, by string) (edition.Collection, error) {
	if name = edition.NameFrom(name); name == "" {
		return edition.Collection{}, errNoName
	}
	return svc.addCollection(ctx, name, batch{}, by)
}

func (svc *Service) addCollection(ctx context.Context, name string, b batch, by string) (edition.Collection, error) {
	var id edition.ID
	err := svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if id, err = tx.AddCollection(ctx, name, by, b.rows); err != nil {
			return err
		}
		return tx.SetHeadings(ctx, id, b.layout.Headings)
	})
	if err != nil {
		return edition.Collection{}, err
	}
	return svc.store.Collection(ctx, id)
}

// Collections returns every collection, the latest first.
func (svc *Service) Collections(ctx context.Context) ([]edition.Collection, error) {
	return svc.store.Collections(ctx)
}

// Collection returns a collection with its progress.
func (svc *Service) Collection(ctx context.Context, id edition.ID) (edition.Collection, error) {
	return svc.store.Collection(ctx, id)
}

// CollectionsOf returns the collections that an edition is in, the latest first.
func (svc *Service) CollectionsOf(ctx context.Context, id edition.ID) ([]edition.Collection, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return svc.store.CollectionsOf(ctx, id)
}

// PutInCollection puts an edition into a collection, unless it is there.
func (svc *Service) PutInCollection(ctx context.Context, collection, id edition.ID, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		return putIn(ctx, l, collection)
	})
	return err
}

func putIn(ctx context.Context, l *editions.Locked, collection edition.ID) (added bool, err error) {
	if holds, err := l.Tx.LockCollection(ctx, collection, l.ID); holds || err != nil {
		return false, err
	}
	if c, err := l.Tx.Collection(ctx, collection); c.Loading || err != nil {
		return false, cmp.Or(err, fault.Conflict("The load of %s has not ended. Add to it when it has.", c.Name))
	}
	return true, l.Tx.AddMember(ctx, collection, edition.BatchRow{Text: l.Name, Edition: l.ID, State: edition.RowAdded, Message: "Added by " + l.By + "."})
}

// TakeFromCollection takes an edition out of a collection. What was typed for it is kept.
func (svc *Service) TakeFromCollection(ctx context.Context, collection, id edition.ID, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		if holds, err := l.Tx.LockCollection(ctx, collection, id); !holds || err != nil {
			return false, err
		}
		return true, l.Tx.RemoveMember(ctx, collection, edition.BatchRow{Edition: id, State: edition.RowRemoved, Message: l.ControlNumber + " was taken out by " + by + "."})
	})
	return err
}
