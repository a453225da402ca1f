package delivery

import (
	"context"
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// followUp finds out what became of the write, and reads the record back.
func (r *run) followUp(ctx context.Context) error {
	if !r.d.Acknowledged {
		w := fetchers.Write{Record: r.d.Sent, Ticket: r.d.Ticket}
		if r.d.Replaced != nil {
			w.Over = &fetchers.Record{Identifier: r.d.Number, MARC: r.d.Replaced}
		}
		switch receipt, err := r.t.Trace(ctx, w); {
		case errors.Is(err, fetchers.ErrNotSent):
			return r.notArrived(ctx)
		case errors.Is(err, fetchers.ErrNotWritten):
			return r.notWritten(ctx, sentence(err))
		case errors.Is(err, fetchers.ErrUntraceable):
			return r.giveUp(ctx, sentence(err))
		case err != nil:
			return r.askLater(ctx, err)
		default:
			r.note(receipt)
		}
	}
	now, err := r.t.Get(ctx, r.d.Number)
	if err != nil {
		return r.askLater(ctx, err)
	}
	if r.d.Action == edition.CreateThere {
		return r.written(ctx, now)
	}
	fromOld, fromSent := len(changes(r.d.Replaced, now.MARC)), len(changes(r.d.Sent, now.MARC))
	switch {
	case fromSent == 0, fromOld > 0 && (r.d.Acknowledged || fromSent < fromOld):
		return r.written(ctx, now)
	case fromOld == 0 && r.d.Acknowledged:
		r.d.Found = now.MARC
		return r.notWritten(ctx, r.t.label+" took the request but kept its record as it was. Its own rules may protect these fields.")
	case fromOld == 0:
		return r.notArrived(ctx)
	case r.d.SinceTry < settleTime:
		return ErrLater
	}
	// Someone has changed it, and nothing shows whether before or after our write.
	r.d.Found = now.MARC
	return r.save(ctx, edition.DeliveryUnsure, fmt.Sprintf("The record in %s is now neither the old one nor the one sent, which was not sent again. %s", r.t.label, seeColumn), &now)
}

const seeColumn = "Its new version is attached as a column; look at it before you send again."

// notArrived sends the record again once the first write can no longer turn up.
func (r *run) notArrived(ctx context.Context) error {
	if r.d.SinceTry < settleTime {
		return ErrLater
	}
	return r.again(ctx, "The record did not reach "+r.t.label+".")
}

// again starts over, after a write that is known not to have happened.
func (r *run) again(ctx context.Context, why string) error {
	if r.d.Tries >= maxTries {
		return r.notWritten(ctx, why)
	}
	if err := r.save(ctx, edition.DeliveryQueued, why, nil); err != nil {
		return err
	}
	return ErrLater
}

func (r *run) askLater(ctx context.Context, cause error) error {
	if r.d.SinceTry < traceTime {
		return ErrLater
	}
	return r.giveUp(ctx, sentence(cause))
}
