package delivery

import (
	"context"
	"errors"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

const (
	// settleTime is how long a write whose answer was lost may still be under way in the target.
	settleTime = time.Minute
	// traceTime is how long its outcome is asked for before a person must look.
	traceTime = 15 * time.Minute
	// maxTries bounds the writes of one delivery. Each but the last is known not to have happened.
	maxTries = 5
)

// ErrLater means that a delivery has not ended, and must be run again in a few seconds.
var ErrLater = errors.New("the delivery is waiting for its target")

// A run is one turn of work on a delivery.
type run struct {
	*Service
	t target
	d edition.Delivery
}

// Run takes a delivery as far as it can go now. It is safe to run one again, and even
// twice at once, whether it was cut short or had ended.
func (svc *Service) Run(ctx context.Context, id edition.ID) error {
	d, err := svc.store.Delivery(ctx, id)
	if err != nil || d.State.Ended() {
		return err
	}
	r := &run{Service: svc, d: d}
	if r.t, err = svc.target(d.Target); err != nil {
		return r.giveUp(ctx, sentence(err))
	}
	if d.State == edition.DeliveryWriting {
		return r.followUp(ctx)
	}
	return r.write(ctx)
}

// Abandon ends a delivery that marcgrid itself could not carry out.
func (svc *Service) Abandon(ctx context.Context, id edition.ID) error {
	d, err := svc.store.Delivery(ctx, id)
	if err != nil || d.State.Ended() {
		return err
	}
	return (&run{Service: svc, d: d}).giveUp(ctx, gather.InternalFailure)
}

// prepare reads the target's record and makes the write. If the record is not the one that
// the work began from, it returns that as the write's Over, and no Record.
func (r *run) prepare(ctx context.Context) (w fetchers.Write, err error) {
	var undone edition.Delivery
	var p plan
	if r.d.Action == edition.PutBackThere {
		undone, err = r.store.Delivery(ctx, r.d.Undoes)
	} else if p, err = r.plan(ctx, r.d.Edition, r.t, r.d.ID); err == nil && !p.isAsAskedIn(r.d) {
		err = fault.Conflict("The edition has another release or home record than when it was sent. Send it again.")
	}
	if err != nil {
		return w, err
	}
	if r.d.Action != edition.CreateThere {
		now, err := r.t.Get(ctx, r.d.Number)
		if err != nil {
			return w, fault.New(fault.ErrSource, "%v", err)
		}
		w.Over = &now
	}
	switch {
	case r.d.Action == edition.PutBackThere:
		left := undone.Found
		if left == nil { // it could not be read back
			left = undone.Sent
		}
		if len(changes(left, w.Over.MARC)) == 0 {
			w.Record, r.d.Warnings, err = r.t.Prepare(fetchers.Write{Record: undone.Replaced, Over: w.Over})
		}
	case w.Over == nil || len(p.changedThere(*w.Over)) == 0:
		w.Record, r.d.Warnings, err = p.outgoing(w.Over)
	}
	if err == nil && w.Record != nil {
		w.Ticket, err = r.t.Begin(ctx, w)
	}
	if err != nil {
		return w, fault.New(fault.ErrSource, "%v", err)
	}
	return w, nil
}

func (r *run) write(ctx context.Context) error {
	w, err := r.prepare(ctx)
	switch {
	case fault.Is(err) && !fault.IsOutage(err):
		return r.notWritten(ctx, sentence(err))
	case err != nil:
		return err
	case w.Record == nil:
		return r.changedThere(ctx, *w.Over)
	}
	r.d.Sent, r.d.Ticket, r.d.Tries, r.d.SinceTry = w.Record, w.Ticket, r.d.Tries+1, 0
	if w.Over != nil {
		r.d.Replaced = w.Over.MARC
	}
	if err := r.save(ctx, edition.DeliveryWriting, "", nil); err != nil {
		return err
	}
	receipt, err := r.t.Write(ctx, w)
	switch {
	case err == nil:
		r.note(receipt)
		r.d.Acknowledged = true
		err = r.save(ctx, edition.DeliveryWriting, "", nil)
	case errors.Is(err, fetchers.ErrNotSent):
		return r.again(ctx, sentence(err))
	case errors.Is(err, fetchers.ErrNotWritten):
		// A system with a version check of its own may refuse a stale record in any words.
		if w.Over != nil {
			if now, err := r.t.Get(ctx, r.d.Number); err == nil && len(changes(r.d.Replaced, now.MARC)) > 0 {
				return r.changedThere(ctx, now)
			}
		}
		return r.notWritten(ctx, sentence(err))
	default:
		r.d.Warnings = append(r.d.Warnings, "No clear answer came to the write. "+sentence(err))
		err = r.save(ctx, edition.DeliveryWriting, "Finding out whether "+r.t.label+" saved the record.", nil)
	}
	if err != nil {
		return err
	}
	return r.followUp(ctx)
}

func (r *run) note(receipt fetchers.Receipt) {
	if r.d.Action == edition.CreateThere {
		r.d.Number = receipt.Identifier
	}
	for _, warning := range receipt.Warnings {
		r.d.Warnings = append(r.d.Warnings, r.t.label+" remarks: "+warning+".")
	}
}
