package delivery

import (
	"context"
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// giveUp ends a delivery with as much as is known of it.
func (r *run) giveUp(ctx context.Context, why string) error {
	switch {
	case r.d.State == edition.DeliveryQueued:
		return r.notWritten(ctx, why)
	case r.d.Acknowledged:
		return r.save(ctx, edition.DeliveryWritten, fmt.Sprintf("Record %s was written, but could not be read back. %s", r.d.Number, why), nil)
	}
	return r.save(ctx, edition.DeliveryUnsure, "It is not known whether the record was written; look in the library's system. "+why, nil)
}

func (r *run) notWritten(ctx context.Context, why string) error {
	return r.save(ctx, edition.DeliveryNotWritten, "Nothing was written. "+why, nil)
}

func (r *run) changedThere(ctx context.Context, now fetchers.Record) error {
	home, err := r.editions.Home(ctx, r.d.Edition)
	if err != nil {
		return err
	}
	if r.d.Sent, r.d.Found = nil, now.MARC; home != nil {
		r.d.Replaced = home.Record
	}
	message := fmt.Sprintf("Nothing was written, because record %s has changed in %s. %s", now.Identifier, r.t.label, seeColumn)
	if !r.isOurs(home, now.MARC) {
		message = fmt.Sprintf("Nothing was written, because record %s of %s is not the home record. It is attached as a column; if it is the one to replace, mark it as the home record.", now.Identifier, r.t.label)
	}
	return r.save(ctx, edition.DeliveryChangedThere, message, &now)
}

// isOurs reports whether the target's record is a version of the home record. A home record from a
// file may be of another installation, in which the same number means another book.
func (r *run) isOurs(home *edition.Home, now *marc.Record) bool {
	return home != nil && (home.Source == r.t.name && home.Identifier == r.d.Number || home.Record.Title() == now.Title())
}

func (r *run) written(ctx context.Context, now fetchers.Record) error {
	r.d.Found, r.d.Number = now.MARC, now.Identifier
	done := map[edition.DeliveryAction]string{edition.CreateThere: "Created", edition.ReplaceThere: "Replaced", edition.PutBackThere: "Put back"}[r.d.Action]
	message := fmt.Sprintf("%s record %s in %s.", done, now.Identifier, r.t.label)
	if altered := changes(r.d.Sent, now.MARC); len(altered) > 0 {
		message += fmt.Sprintf(" %s altered %s.", r.t.label, tagsOf(altered))
	}
	return r.save(ctx, edition.DeliveryWritten, message, &now)
}

// save stores the delivery and, with it, attaches the target's record if one is given. It
// returns [ErrLater] if someone else has taken the delivery further meanwhile.
func (r *run) save(ctx context.Context, state edition.DeliveryState, message string, now *fetchers.Record) error {
	if err := ctx.Err(); err != nil {
		return err // what the target seemed to say may be no more than our own interruption
	}
	r.d = r.d.In(state, message)
	err := r.store.InTx(ctx, func(tx *store.Tx) error {
		_, err := r.editions.EditIn(ctx, tx, r.d.Edition, r.d.RequestedBy, func(l *editions.Locked) (changed bool, err error) {
			if now != nil {
				if changed, err = r.attach(ctx, l, *now); errors.Is(err, fault.ErrTooLarge) {
					r.d.Warnings = append(r.d.Warnings, "The record could not be attached. "+err.Error())
				} else if err != nil {
					return false, err
				}
			}
			saved, err := tx.SaveDelivery(ctx, r.d)
			if err == nil && !saved {
				err = ErrLater
			}
			return changed, err
		})
		return err
	})
	r.d.Step++
	return err
}

func (r *run) attach(ctx context.Context, l *editions.Locked, now fetchers.Record) (bool, error) {
	records, err := l.Records(ctx)
	if err != nil {
		return false, err
	}
	var attached editions.Attachment
	if s := gather.SourceRecordOf(r.t.About(), now); r.d.State == edition.DeliveryWritten || r.isOurs(r.editions.HomeAmong(records), now.MARC) {
		attached, err = l.AttachHome(ctx, s, r.t.preset.Name)
	} else {
		attached, err = l.Attach(ctx, s)
	}
	return attached.Changed(), err
}
