package delivery

import (
	"context"
	"errors"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// pageSize is how many editions a collection's outlook details, and how many deliveries a page lists.
const pageSize = 100

// A CollectionOutlook is what sending a collection would do. It goes by the home records;
// each is compared with the target's just before it is written.
type CollectionOutlook struct {
	At          time.Time `json:"at" doc:"Send it as approvedBefore, to leave out what is approved after this preview."`
	Create      int       `json:"create"`
	Replace     int       `json:"replace"`
	There       int       `json:"there" doc:"Editions whose release the target has already."`
	NotApproved int       `json:"notApproved"`
	Held        int       `json:"held" doc:"Approved editions that cannot be sent as they stand."`
	Items       []Outlook `json:"items" doc:"The first 100 that would be sent."`
	HeldItems   []Outlook `json:"heldItems" doc:"The first 100 that are held, each with its obstacle."`
}

func isObstacle(err error) bool { return errors.Is(err, fault.ErrConflict) }

// planAll calls send with the plan of each edition of a collection that can be sent.
func (svc *Service) planAll(ctx context.Context, id edition.ID, targetName string, approvedBefore time.Time, send func(plan)) (o CollectionOutlook, err error) {
	o = CollectionOutlook{At: time.Now(), Items: []Outlook{}, HeldItems: []Outlook{}}
	t, err := svc.target(targetName)
	if err != nil {
		return o, err
	}
	if _, err := svc.store.Collection(ctx, id); err != nil {
		return o, err
	}
	var approved []edition.ID
	if approved, o.NotApproved, err = svc.store.ApprovedMembers(ctx, id); err != nil {
		return o, err
	}
	for _, member := range approved {
		p, err := svc.plan(ctx, member, t, 0)
		if err == nil && p.doubt != "" {
			err = fault.Conflict("%s", p.doubt)
		} else if err == nil && !approvedBefore.IsZero() && p.release.ApprovedAt.After(approvedBefore) {
			err = fault.Conflict("It was approved after the preview.")
		}
		switch {
		case errors.Is(err, errIsThere):
			o.There++
		case isObstacle(err):
			if o.Held++; o.Held <= pageSize {
				o.HeldItems = append(o.HeldItems, p.outlook(err))
			}
		case err != nil:
			return o, err
		default:
			if send(p); p.home == nil {
				o.Create++
			} else {
				o.Replace++
			}
			if len(o.Items) < pageSize {
				o.Items = append(o.Items, p.outlook(nil))
			}
		}
	}
	return o, nil
}

// PreviewCollection tells what sending a collection would do. It asks the target nothing.
func (svc *Service) PreviewCollection(ctx context.Context, id edition.ID, targetName string) (CollectionOutlook, error) {
	return svc.planAll(ctx, id, targetName, time.Time{}, func(plan) {})
}

// A CollectionRequest asks for a collection's releases to be sent.
type CollectionRequest struct {
	Target         string    `json:"target" doc:"The name of a source that can be written to."`
	ApprovedBefore time.Time `json:"approvedBefore,omitzero" required:"false" doc:"Editions approved after this time are held."`
}

// Queued says what sending a collection has started.
type Queued struct {
	Jobs        []edition.ID `json:"jobs" doc:"One for each edition that is sent."`
	There       int          `json:"there"`
	NotApproved int          `json:"notApproved"`
	Held        int          `json:"held"`
}

// SendCollection queues a delivery for each edition of a collection that can be sent: all, or
// on an error none. Sending it again sends only what the target still lacks.
func (svc *Service) SendCollection(ctx context.Context, id edition.ID, req CollectionRequest, by string) (Queued, error) {
	var deliveries []edition.Delivery
	o, err := svc.planAll(ctx, id, req.Target, req.ApprovedBefore, func(p plan) { deliveries = append(deliveries, p.delivery(by)) })
	if err != nil {
		return Queued{}, err
	}
	q := Queued{Jobs: []edition.ID{}, There: o.There, NotApproved: o.NotApproved, Held: o.Held}
	err = svc.store.InTx(ctx, func(tx *store.Tx) error {
		for _, d := range deliveries {
			d.Collection = id
			switch job, added, err := tx.AddDelivery(ctx, d); {
			case err != nil:
				return err
			case added:
				q.Jobs = append(q.Jobs, job)
			default:
				q.Held++
			}
		}
		return nil
	})
	return q, err
}

// A Log is a page of a collection's deliveries, the latest first.
type Log struct {
	Items  []View                        `json:"items"`
	Next   edition.ID                    `json:"next,omitempty" doc:"Give it as before for the next page."`
	Counts map[edition.DeliveryState]int `json:"counts" doc:"How many of all the collection's deliveries are in each state."`
}

// CollectionLog returns the deliveries before an id and in a state, either of which may be zero.
func (svc *Service) CollectionLog(ctx context.Context, id, before edition.ID, state edition.DeliveryState) (log Log, err error) {
	if _, err := svc.store.Collection(ctx, id); err != nil {
		return log, err
	}
	// Counted first, so that a log that counts nothing under way lists nothing under way.
	if log.Counts, err = svc.store.CountDeliveries(ctx, id); err != nil {
		return log, err
	}
	deliveries, err := svc.store.CollectionDeliveries(ctx, id, before, state, pageSize+1)
	if len(deliveries) > pageSize {
		deliveries, log.Next = deliveries[:pageSize], deliveries[pageSize-1].ID
	}
	log.Items = svc.views(deliveries)
	return log, err
}

// StopCollection cancels a collection's deliveries that are still waiting.
func (svc *Service) StopCollection(ctx context.Context, id edition.ID, by string) error {
	if _, err := svc.store.Collection(ctx, id); err != nil {
		return err
	}
	return svc.store.CancelDeliveries(ctx, id, "Cancelled by "+by+".")
}
