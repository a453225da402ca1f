package gather

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// maxTray is the most records that wait in an edition's tray.
const maxTray = 100

// offer does with a found record what [Triage] says. It skips one that the edition
// has or once had, since a person may have removed it, and the home record, which is no find.
func (g *gathering) offer(ctx context.Context, s edition.SourceRecord, how FoundBy) error {
	s, err := g.withOwner(ctx, s)
	if err != nil {
		return err
	}
	action, inTray := Drop, false
	_, err = g.editions.Edit(ctx, g.edition.ID, g.by, func(l *editions.Locked) (bool, error) {
		// A cancellation stops the gather only at its next report of progress.
		if g.job != 0 {
			if job, err := l.Tx.Job(ctx, g.job); err != nil || job.State.Ended() {
				return false, err
			}
		}
		known, waiting, err := l.Tx.KnowsRecord(ctx, l.ID, s)
		if err != nil {
			return false, err
		}
		if known {
			return false, g.noteKnown(ctx, l, s)
		}
		records, err := l.Records(ctx)
		if home := g.editions.HomeAmong(records); err != nil || home != nil && home.Is(s) {
			return false, err
		}
		matching, err := l.Tx.Matching(ctx, l.ID, records, s)
		if err != nil {
			return false, err
		}
		if action = Triage(g.edition, records, s, how, matching); action == Attach {
			_, err = l.Attach(ctx, s)
			return true, err
		}
		if inTray = action != Drop && waiting < maxTray; inTray {
			s.Waiting, s.AttachedBy = true, g.by
			_, err = l.Tx.AddSourceRecord(ctx, l.ID, s, 0)
		}
		return inTray, err
	})
	if err != nil {
		return err
	}
	g.mu.Lock()
	if g.misled = g.misled || action == Misled; action == Attach {
		g.attached++
	} else if inTray && action != Reject {
		g.inTray++
	}
	g.mu.Unlock()
	if action == Attach {
		g.follow(ctx, slices.Concat(s.Named, identifier.Leads(s.Record)))
	}
	return nil
}

// noteKnown remembers where a record is that has been found again, unless that is the grid.
func (g *gathering) noteKnown(ctx context.Context, l *editions.Locked, s edition.SourceRecord) error {
	records, err := l.Records(ctx)
	if err != nil || slices.ContainsFunc(records, s.Supersedes) {
		return err
	}
	waiting, err := l.Tx.WaitingRecords(ctx, l.ID)
	g.mu.Lock()
	defer g.mu.Unlock()
	if slices.ContainsFunc(waiting, s.Supersedes) {
		g.foundInTray = true
	} else {
		g.foundRemoved = true
	}
	return err
}

// keepRelated adds to the numbers of the work's other editions.
func (g *gathering) keepRelated(ctx context.Context, related []identifier.ID) error {
	_, err := g.editions.Edit(ctx, g.edition.ID, g.by, func(l *editions.Locked) (bool, error) {
		kept, err := l.Tx.Related(ctx, l.ID)
		if err != nil {
			return false, err
		}
		before := len(kept)
		for _, other := range related {
			if len(kept) < maxRelated && !slices.Contains(kept, other) {
				kept = append(kept, other)
			}
		}
		return len(kept) > before, l.Tx.SetRelated(ctx, l.ID, kept)
	})
	return err
}
