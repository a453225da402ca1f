package workbench

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// foundBy is how a gather came upon a record.
type foundBy int

const (
	byOwnIdentifier foundBy = iota
	byRelation
	bySearch
)

// maxTray is the most records that wait in an edition's tray.
const maxTray = 100

// offer attaches a record of this edition, and puts a doubtful one or another
// edition in the tray. It passes over one that the edition has, or had: a person
// may have removed it.
func (g *gathering) offer(ctx context.Context, s edition.SourceRecord, how foundBy) error {
	var attached, inTray, misled bool
	_, err := g.edit(ctx, g.edition.ID, g.by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		known, waiting, err := tx.KnowsRecord(ctx, e.ID, s)
		if known || err != nil {
			return false, err
		}
		records, err := tx.SourceRecords(ctx, e.ID)
		if err != nil {
			return false, err
		}
		verdict := match.Compare(referenceTraits(*e, records), match.TraitsOf(s.Record, s.Named...)).Verdict
		// The first record under the edition's own identifier needs no match, unless its title speaks against it.
		isFirst := len(records) == 0 && how == byOwnIdentifier
		misled = isFirst && !verdict.SameEdition() && hasAnotherTitle(s.Record, e.Seed)
		switch {
		case verdict.SameEdition(), isFirst && !misled:
			attached = true
			_, _, err = attach(ctx, tx, e, []edition.SourceRecord{s}, g.by)
		case waiting < maxTray && (verdict != match.Different || how != bySearch):
			inTray, s.Waiting, s.AttachedBy = true, true, g.by
			_, err = tx.AddSourceRecord(ctx, e.ID, s, 0)
		}
		return attached, err
	})
	if err != nil {
		return err
	}
	g.mu.Lock()
	if g.misled = g.misled || misled; attached {
		g.attached++
	} else if inTray {
		g.inTray++
	}
	g.mu.Unlock()
	if attached {
		g.follow(ctx, leadsOf(s.Record, s.Named))
	}
	return nil
}

func (w *Workbench) keepRelated(ctx context.Context, id edition.ID, related []identifier.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, _ *edition.Edition) (bool, error) {
		kept, err := tx.Related(ctx, id)
		if err != nil {
			return false, err
		}
		for _, other := range related {
			if len(kept) < maxRelated && !slices.Contains(kept, other) {
				kept = append(kept, other)
			}
		}
		return false, tx.SetRelated(ctx, id, kept)
	})
	return err
}
