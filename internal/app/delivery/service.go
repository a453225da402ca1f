// Package delivery sends releases to the library's own system, and puts back what they replaced.
//
// A delivery reads the record there, stores its intent, writes once, and reads back. One that
// is found with its intent stored and no outcome is traced, never simply written again.
package delivery

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Service delivers to the sources that can be written to.
type Service struct {
	store    *store.Store
	editions *editions.Service
	sources  *fetchers.Registry
}

// New makes a Service.
func New(db *store.Store, e *editions.Service, sources *fetchers.Registry) *Service {
	return &Service{store: db, editions: e, sources: sources}
}

// A target is a library system, with the preset that says which of its fields pass through.
type target struct {
	fetchers.Target
	name, label string
	preset      *overlay.System
}

func (svc *Service) target(name string) (target, error) {
	var names []string
	for _, source := range svc.sources.All() {
		t, ok := source.(fetchers.Target)
		if !ok {
			continue
		}
		about := t.About()
		if names = append(names, about.Name); about.Name != name {
			continue
		}
		if about.Unavailable != "" {
			return target{}, fault.Conflict("Nothing can be sent to %s: %s.", about.Label, about.Unavailable)
		}
		system := svc.sources.Settings(name).System
		if system == "" {
			system = t.System()
		}
		preset, err := svc.editions.System(system)
		return target{Target: t, name: name, label: about.Label, preset: preset}, err
	}
	if len(names) == 0 {
		return target{}, fault.Invalid("There is no library system to send to. Add a source of type koha, folio or alma to the settings.")
	}
	return target{}, fault.Invalid("There is no library system named %q. There are: %s.", name, strings.Join(names, ", "))
}

// A Request asks for a release to be sent.
type Request struct {
	Target  string `json:"target" doc:"The name of a source that can be written to."`
	Release int    `json:"release,omitempty" doc:"The number of the release that you previewed. The reply is 409 if there is a newer one."`
	Anyway  bool   `json:"anyway,omitempty" doc:"Send it despite the preview's doubt."`
}

// Send queues the delivery of an approved edition, and returns its job. It gives
// [fault.ErrConflict] if the edition cannot be sent as it stands.
func (svc *Service) Send(ctx context.Context, id edition.ID, req Request, by string) (edition.Job, error) {
	t, err := svc.target(req.Target)
	if err != nil {
		return edition.Job{}, err
	}
	p, err := svc.plan(ctx, id, t, 0)
	switch {
	case err != nil:
		return edition.Job{}, err
	case req.Release != 0 && req.Release != p.release.Number:
		return edition.Job{}, fault.Conflict("This edition has been approved again since you looked. Look at the difference once more.")
	case p.doubt != "" && !req.Anyway:
		return edition.Job{}, fault.Conflict("%s", p.doubt)
	}
	return svc.queue(ctx, p.delivery(by))
}

// PutBack queues a delivery of the record that an earlier one replaced, and returns its job.
// Like any other, it writes nothing if the record has changed there since.
func (svc *Service) PutBack(ctx context.Context, id edition.ID, by string) (edition.Job, error) {
	d, err := svc.store.Delivery(ctx, id)
	if err != nil {
		return edition.Job{}, err
	}
	if !canPutBack(d) {
		return edition.Job{}, fault.Conflict("This delivery has nothing to put back: it replaced no record, or that has been put back already.")
	}
	if _, err := svc.target(d.Target); err != nil {
		return edition.Job{}, err
	}
	return svc.queue(ctx, edition.Delivery{
		Edition: d.Edition, Collection: d.Collection, Target: d.Target, Action: edition.PutBackThere, Undoes: d.ID, Number: d.Number, RequestedBy: by,
	})
}

func canPutBack(d edition.Delivery) bool {
	return d.Action == edition.ReplaceThere && d.State == edition.DeliveryWritten && !d.Undone
}

func (svc *Service) queue(ctx context.Context, d edition.Delivery) (edition.Job, error) {
	err := svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		var added bool
		if d.ID, added, err = tx.AddDelivery(ctx, d); err == nil && !added {
			return errUnderWay
		}
		return err
	})
	return d.In(edition.DeliveryQueued, "").Job(), err
}

var errUnderWay = fault.Conflict("This record is being sent already. Wait until that has ended.")

// Cancel ends a delivery that is still waiting. One that is being written cannot be stopped.
func (svc *Service) Cancel(ctx context.Context, id edition.ID, by string) error {
	d, err := svc.store.Delivery(ctx, id)
	if err != nil {
		return err
	}
	if cancelled, err := svc.cancel(ctx, d, by); cancelled || err != nil {
		return err
	}
	return fault.Conflict("It is too late to stop this delivery. Once it has ended, the record that it replaced can be put back.")
}

func (svc *Service) cancel(ctx context.Context, d edition.Delivery, by string) (cancelled bool, err error) {
	if d.State != edition.DeliveryQueued {
		return false, nil
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		cancelled, err = tx.SaveDelivery(ctx, d.In(edition.DeliveryNotWritten, "Cancelled by "+by+"."))
		return err
	})
	return cancelled, err
}

// sentence makes a sentence of an error's text.
func sentence(err error) string {
	text := strings.TrimSuffix(err.Error(), ".") + "."
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}
