package delivery

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Change is one field before and after.
type Change struct {
	Kind   overlay.ChangeKind `json:"kind" enum:"added,changed,dropped"`
	Tag    string             `json:"tag"`
	Before *marc.Field        `json:"before,omitempty"`
	After  *marc.Field        `json:"after,omitempty"`
}

// changes is [overlay.Changes] without 005, which a system sets by itself. Before a new record there is nil.
func changes(before, after *marc.Record) []Change {
	if before == nil {
		before = &marc.Record{Leader: after.Leader}
	}
	list := []Change{}
	for _, c := range overlay.Changes(before, after) {
		change := Change{Kind: c.Kind, Tag: c.Tag}
		if c.Kind != overlay.Added {
			change.Before = &c.Before
		}
		if c.Kind != overlay.Dropped {
			change.After = &c.After
		}
		if c.Tag != "005" {
			list = append(list, change)
		}
	}
	return list
}

func tagsOf(list []Change) string {
	var tags []string
	for _, c := range list {
		tags = append(tags, c.Tag)
	}
	return strings.Join(slices.Compact(tags), ", ")
}

// An Outlook is what sending an edition would do.
type Outlook struct {
	Edition      edition.ID             `json:"edition"`
	Name         string                 `json:"name"`
	Action       edition.DeliveryAction `json:"action,omitempty" enum:"create,replace"`
	Number       string                 `json:"number,omitempty" doc:"The record that would be replaced."`
	Release      int                    `json:"release,omitempty"`
	Changes      []Change               `json:"changes" doc:"How the target's record would change."`
	Warnings     []string               `json:"warnings"`
	Doubt        string                 `json:"doubt,omitempty" doc:"Why it might make a duplicate, or undo a change made in the target. It is sent only with anyway."`
	Obstacle     string                 `json:"obstacle,omitempty" doc:"Why it cannot be sent."`
	ChangedThere []Change               `json:"changedThere,omitempty" doc:"How the target's record differs from the home record. If it does, nothing would be written."`
}

func (p plan) outlook(err error) Outlook {
	o := Outlook{Edition: p.edition.ID, Name: p.edition.Name, Changes: []Change{}, Warnings: []string{}}
	if err != nil {
		o.Obstacle = err.Error()
		return o
	}
	o.Action, o.Number, o.Release, o.Doubt = p.delivery("").Action, p.number, p.release.Number, p.doubt
	o.Changes, o.Warnings = p.changes, append(o.Warnings, p.warnings...)
	return o
}

// Preview reads the target's record, and tells how sending the edition would change it.
func (svc *Service) Preview(ctx context.Context, id edition.ID, targetName string) (Outlook, error) {
	t, err := svc.target(targetName)
	if err != nil {
		return Outlook{}, err
	}
	p, err := svc.plan(ctx, id, t, 0)
	if err != nil && !isObstacle(err) {
		return Outlook{}, err
	}
	if err != nil || p.home == nil {
		return p.outlook(err), nil
	}
	var now fetchers.Record
	if now, err = t.Get(ctx, p.number); err != nil {
		return Outlook{}, fault.New(fault.ErrSource, "%s", sentence(err))
	}
	sent, warnings, err := p.outgoing(&now)
	if err != nil {
		return p.outlook(fault.Conflict("%s", sentence(err))), nil
	}
	p.number, p.changes, p.warnings = now.Identifier, changes(now.MARC, sent), warnings
	o := p.outlook(nil)
	o.ChangedThere = p.changedThere(now)
	return o, nil
}

// A View is a delivery with what it changed.
type View struct {
	edition.Delivery
	TargetLabel  string   `json:"targetLabel"`
	CanPutBack   bool     `json:"canPutBack"`
	Changes      []Change `json:"changes" doc:"How it changed the target's record."`
	Altered      []Change `json:"altered" doc:"How the record read back differs from the one sent."`
	ChangedThere []Change `json:"changedThere" doc:"What others had changed in the target, if that stopped it."`
}

func (svc *Service) views(deliveries []edition.Delivery) []View {
	views := make([]View, len(deliveries))
	for i, d := range deliveries {
		v := View{Delivery: d, TargetLabel: d.Target, CanPutBack: canPutBack(d), Changes: []Change{}, Altered: []Change{}, ChangedThere: []Change{}}
		if source, ok := svc.sources.Source(d.Target); ok {
			v.TargetLabel = source.About().Label
		}
		switch {
		case d.State == edition.DeliveryWritten && d.Found == nil:
			v.Changes = changes(d.Replaced, d.Sent)
		case d.Found == nil:
		case d.State == edition.DeliveryWritten, d.State == edition.DeliveryNotWritten:
			v.Changes, v.Altered = changes(d.Replaced, d.Found), changes(d.Sent, d.Found)
		default:
			v.ChangedThere = changes(d.Replaced, d.Found)
		}
		views[i] = v
	}
	return views
}

// Deliveries returns an edition's deliveries, the latest first.
func (svc *Service) Deliveries(ctx context.Context, id edition.ID) ([]View, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	deliveries, err := svc.store.Deliveries(ctx, id)
	return svc.views(deliveries), err
}

// Replaced returns the record that a delivery replaced, or may have.
func (svc *Service) Replaced(ctx context.Context, id edition.ID) (*marc.Record, error) {
	d, err := svc.store.Delivery(ctx, id)
	if err == nil && (d.Replaced == nil || d.State != edition.DeliveryWritten && d.State != edition.DeliveryUnsure) {
		err = fault.NotFound("This delivery replaced no record.")
	}
	return d.Replaced, err
}
