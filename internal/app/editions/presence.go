package editions

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// HeartbeatInterval is how often a visitor must send a heartbeat to stay present.
const HeartbeatInterval = store.VisitLifetime / 3

// Events is what someone who watches an edition needs in order to be up to date.
type Events struct {
	Edition edition.Edition
	// Changes are those after the version that was asked about, the oldest first.
	Changes  []edition.Change
	Jobs     []edition.Job
	Visitors []edition.Visitor
}

// Events returns an edition's present state, and its changes after a version.
func (svc *Service) Events(ctx context.Context, id edition.ID, after int64) (events Events, err error) {
	// Jobs are read first, so that the edition is never older than a job that has ended.
	if events.Jobs, err = svc.store.Jobs(ctx, id); err != nil {
		return events, err
	}
	if events.Edition, err = svc.store.Edition(ctx, id); err != nil {
		return events, err
	}
	if events.Changes, err = changesAfter(ctx, svc.store, id, after); err != nil {
		return events, err
	}
	events.Visitors, err = svc.store.Visitors(ctx, id)
	return events, err
}

// Join notes that someone has opened an edition.
func (svc *Service) Join(ctx context.Context, id edition.ID, v edition.Visitor) error {
	return svc.showVisitor(ctx, id, v, false)
}

// MoveTo notes which row a visitor is on.
func (svc *Service) MoveTo(ctx context.Context, id edition.ID, v edition.Visitor) error {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return err
	}
	v.Row = edition.NameFrom(v.Row)
	return svc.showVisitor(ctx, id, v, true)
}

func (svc *Service) showVisitor(ctx context.Context, id edition.ID, v edition.Visitor, moved bool) error {
	if err := svc.store.SaveVisitor(ctx, id, v, moved); err != nil {
		return err
	}
	return svc.store.Notify(ctx, id)
}

// Heartbeat notes that a visitor is still there. Nobody is notified.
func (svc *Service) Heartbeat(ctx context.Context, id edition.ID, v edition.Visitor) error {
	return svc.store.SaveVisitor(ctx, id, v, false)
}

// Leave notes that someone has closed an edition.
func (svc *Service) Leave(ctx context.Context, id edition.ID, v edition.Visitor) error {
	if err := svc.store.DeleteVisitor(ctx, id, v); err != nil {
		return err
	}
	return svc.store.Notify(ctx, id)
}
