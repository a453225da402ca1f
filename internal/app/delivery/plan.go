package delivery

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A plan is what sending an edition would do, as far as is known without asking the target.
type plan struct {
	target  target
	edition edition.Edition
	release edition.Release
	// home is nil, and number empty, if a record is to be created.
	home   *edition.Home
	number string
	// doubt says why a person must confirm it: it might make a duplicate, or undo someone's work.
	doubt string
	// changes and warnings hold if the target still has the home record.
	changes  []Change
	warnings []string
}

// errIsThere is the [fault.ErrConflict] of an edition that has nothing new to send.
var errIsThere = fault.Conflict("The library's system has this record already, so there is nothing to send.")

// plan gives [fault.ErrConflict] for an edition that cannot be sent. running is the delivery that asks, if any.
func (svc *Service) plan(ctx context.Context, id edition.ID, t target, running edition.ID) (p plan, err error) {
	p.target = t
	if p.edition, err = svc.store.Edition(ctx, id); err != nil {
		return p, err
	}
	if p.edition.JoinedTo != 0 {
		return p, edition.ErrJoined
	}
	if p.edition.Deleted {
		return p, fault.Conflict("This edition has been deleted. Restore it to send it.")
	}
	if p.release, err = svc.editions.Release(ctx, id); err != nil {
		return p, err
	}
	if p.home, err = svc.editions.Home(ctx, id); err != nil {
		return p, err
	}
	earlier, err := svc.store.Deliveries(ctx, id)
	if err != nil {
		return p, err
	}
	if slices.ContainsFunc(earlier, func(d edition.Delivery) bool { return d.ID != running && !d.State.Ended() }) {
		return p, errUnderWay
	}
	earlier = slices.DeleteFunc(earlier, func(d edition.Delivery) bool {
		return d.Target != t.name || !d.MayBeThere()
	})
	var over *fetchers.Record
	if p.home == nil {
		if len(earlier) > 0 {
			p.doubt = fmt.Sprintf("An earlier delivery may have made this record in %s. Look there first. If it has, fetch that record into this edition instead of creating a second.", t.label)
		}
	} else {
		if p.number, err = svc.numberIn(t, p.home); err != nil {
			return p, err
		}
		if err := p.weighHome(earlier); err != nil {
			return p, err
		}
		over = &fetchers.Record{Identifier: p.number, MARC: p.home.Record}
	}
	sent, warnings, err := p.outgoing(over)
	if err != nil {
		return p, fault.Conflict("%s", sentence(err))
	}
	p.warnings, p.changes = warnings, changes(nil, sent)
	if over != nil {
		if p.changes = changes(t.bare(over.MARC, *over), sent); len(p.changes) == 0 {
			return p, errIsThere
		}
	}
	return p, nil
}

// numberIn returns the number under which a target has the home record.
func (svc *Service) numberIn(t target, home *edition.Home) (string, error) {
	if home.Source == t.name {
		return home.Identifier, nil
	}
	source, _ := svc.sources.Source(home.Source)
	if _, ofAnother := source.(fetchers.Target); ofAnother || home.System.Name != t.preset.Name || home.Number() == "" {
		return "", fault.Conflict("The home record (%s) is not known to be from %s. Fetch the record from %[2]s to replace it, or take the home mark off to create a new one.", home.Label, t.label)
	}
	return home.Number(), nil
}

// weighHome doubts a home record that came after the approval, unless a delivery read it back:
// what the library's staff changed in it would be overwritten though nobody had weighed it.
func (p *plan) weighHome(earlier []edition.Delivery) error {
	if len(earlier) > 0 && earlier[0].State == edition.DeliveryWritten && earlier[0].Found != nil && len(changes(earlier[0].Found, p.home.Record)) == 0 {
		if earlier[0].Release == p.release.Number {
			return errIsThere
		}
	} else if p.home.AttachedAt.After(p.release.ApprovedAt) {
		p.doubt = fmt.Sprintf("A newer version of the record has come from %s since this edition was approved, and sending may undo what was changed there. To keep that, take it from its column and approve again.", p.target.label)
	}
	return nil
}

// outgoing returns the release as it is written over a record, or as a new one if that is nil.
func (p plan) outgoing(over *fetchers.Record) (*marc.Record, []string, error) {
	preset, ours := p.target.preset, &marc.Record{}
	if over != nil {
		ours = over.MARC
	} else {
		// A new record keeps our control number, and what a person has filled in for the system, such as Koha's 942.
		for _, f := range p.release.Record.Fields {
			if f.Is("001", "003") || f.Is(preset.Own...) && !strings.HasPrefix(string(preset.NumberAt), f.Tag) {
				ours.Add(f)
			}
		}
	}
	return p.target.Prepare(fetchers.Write{Record: preset.Lay(p.release.Record, ours), Over: over})
}

// bare returns a version of a target's record without what only an export adds to it, such as items.
func (t target) bare(r *marc.Record, as fetchers.Record) *marc.Record {
	as.MARC = r
	if prepared, _, err := t.Prepare(fetchers.Write{Record: r, Over: &as}); err == nil {
		return prepared
	}
	return r
}

// changedThere lists how the target's record differs from the home record.
func (p plan) changedThere(now fetchers.Record) []Change {
	if p.home.Source == p.target.name {
		return changes(p.home.Record, now.MARC)
	}
	t := p.target
	return changes(t.bare(t.preset.ForLoading(p.home.Record), now), t.bare(t.preset.ForLoading(now.MARC), now))
}

func (p plan) delivery(by string) edition.Delivery {
	d := edition.Delivery{Edition: p.edition.ID, Target: p.target.name, Action: edition.ReplaceThere, Release: p.release.Number, Number: p.number, RequestedBy: by}
	if p.home == nil {
		d.Action = edition.CreateThere
	}
	return d
}

// isAsAskedIn reports whether the release and the home record are still those that a delivery was confirmed for.
func (p plan) isAsAskedIn(d edition.Delivery) bool {
	return p.release.Number == d.Release && p.number == d.Number && (p.home == nil || !p.home.AttachedAt.After(d.RequestedAt))
}
