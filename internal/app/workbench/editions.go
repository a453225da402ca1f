package workbench

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Start is what a new edition begins with.
type Start struct {
	// Name may be empty if there is a record to take a title from.
	Name string
	// Source and Identifier name a record to fetch.
	Source, Identifier string
	// Seed is what to gather records for.
	Seed  edition.Seed
	Files []File
}

// Create makes an edition with all that it starts with, or nothing.
func (w *Workbench) Create(ctx context.Context, start Start, by string) (edition.Edition, error) {
	records, _, err := readFiles(start.Files)
	if err != nil {
		return edition.Edition{}, err
	}
	e := edition.Edition{UpdatedBy: by, Seed: start.Seed, Unnamed: start.Name == "" && (start.Identifier != "" || !start.Seed.IsEmpty() || len(records) > 0)}
	if e.Unnamed {
		start.Name = cmp.Or(edition.NameFrom(start.Seed.String()), "Untitled "+start.Identifier)
	}
	if e.Name, err = edition.CleanName(start.Name); err != nil {
		return e, err
	}
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if e, err = w.create(ctx, tx, e, records); err != nil {
			return err
		}
		switch {
		case start.Source != "" || start.Identifier != "":
			_, err = w.queue(ctx, tx, edition.Job{Kind: edition.Fetch, Edition: e.ID, Source: start.Source, Identifier: start.Identifier, RequestedBy: by})
		case !start.Seed.IsEmpty():
			_, err = w.queue(ctx, tx, edition.Job{Kind: edition.Gather, Edition: e.ID, RequestedBy: by})
		}
		return err
	})
	return e, err
}

func (w *Workbench) create(ctx context.Context, tx *store.Tx, e edition.Edition, records []edition.SourceRecord) (edition.Edition, error) {
	e, err := tx.AddEdition(ctx, e, w.settings.NumberPattern)
	if err != nil {
		return e, err
	}
	if _, _, err := attach(ctx, tx, &e, records, e.UpdatedBy); err != nil {
		return e, err
	}
	return tx.SaveEdition(ctx, e)
}

// Edition returns an edition, deleted or not.
func (w *Workbench) Edition(ctx context.Context, id edition.ID) (edition.Edition, error) {
	return w.store.Edition(ctx, id)
}

// Rename gives an edition another name.
func (w *Workbench) Rename(ctx context.Context, id edition.ID, name, by string) (edition.Edition, error) {
	name, err := edition.CleanName(name)
	if err != nil {
		return edition.Edition{}, err
	}
	return w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		e.Name, e.Unnamed = name, false
		return true, reindex(ctx, tx, e)
	})
}

// SetDeleted deletes an edition or restores it. Deleting loses nothing.
func (w *Workbench) SetDeleted(ctx context.Context, id edition.ID, deleted bool, by string) (e edition.Edition, err error) {
	err = w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		e, err = update(ctx, tx, id, by, func(_ *store.Tx, e *edition.Edition) (bool, error) {
			changed := e.Deleted != deleted
			e.Deleted = deleted
			return changed, nil
		})
		return err
	})
	return e, err
}

// reindex brings what is derived from an edition's source records up to date:
// their count, the terms it is found by and, if it has none, its name.
func reindex(ctx context.Context, tx *store.Tx, e *edition.Edition) error {
	records, err := tx.SourceRecords(ctx, e.ID)
	if err != nil {
		return err
	}
	e.Sources = len(records)
	for _, s := range records {
		if name := edition.NameFrom(s.Record.Title()); e.Unnamed && name != "" {
			e.Name, e.Unnamed = name, false
		}
	}
	return tx.IndexEdition(ctx, e.ID, editionTerms(*e, records))
}
