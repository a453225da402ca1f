package editions

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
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

// Create makes an edition with its files attached, and calls then, unless that is
// nil, in the same transaction. Fetching and gathering are left to the caller.
func (svc *Service) Create(ctx context.Context, start Start, by string, then func(*Locked) error) (edition.Edition, error) {
	records, _, err := ReadFiles(ctx, start.Files)
	if err != nil {
		return edition.Edition{}, err
	}
	expectsRecord := start.Identifier != "" || !start.Seed.IsEmpty() || len(records) > 0
	e := edition.Edition{UpdatedBy: by, Seed: start.Seed, Unnamed: start.Name == "" && expectsRecord}
	if e.Unnamed {
		start.Name = cmp.Or(edition.NameFrom(start.Seed.String()), "Untitled "+start.Identifier)
	}
	if e.Name, err = edition.CleanName(start.Name); err != nil {
		return e, err
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		e, err = svc.CreateIn(ctx, tx, e, records, then)
		return err
	})
	return e, err
}

// CreateIn stores a new edition and its records within the caller's transaction.
func (svc *Service) CreateIn(ctx context.Context, tx *store.Tx, e edition.Edition, records []edition.SourceRecord, then func(*Locked) error) (edition.Edition, error) {
	e, err := tx.AddEdition(ctx, e, svc.settings.NumberPattern)
	if err != nil {
		return e, err
	}
	l := &Locked{Edition: e, Tx: tx, By: e.UpdatedBy, recordsRead: true}
	if _, err := l.Attach(ctx, records...); err != nil {
		return e, err
	}
	if then != nil {
		if err := then(l); err != nil {
			return e, err
		}
	}
	return tx.SaveEdition(ctx, l.Edition)
}

// ControlNumber returns the 001 that a new edition gets.
func (svc *Service) ControlNumber(id edition.ID) string {
	return svc.settings.NumberPattern.Number(id)
}

// Edition returns an edition, deleted or not.
func (svc *Service) Edition(ctx context.Context, id edition.ID) (edition.Edition, error) {
	return svc.store.Edition(ctx, id)
}

// Rename gives an edition another name.
func (svc *Service) Rename(ctx context.Context, id edition.ID, name, by string) (edition.Edition, error) {
	name, err := edition.CleanName(name)
	if err != nil {
		return edition.Edition{}, err
	}
	return svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		l.Name, l.Unnamed = name, false
		return true, l.reindex(ctx)
	})
}

// SetDeleted deletes an edition or restores it. Deleting loses nothing.
func (svc *Service) SetDeleted(ctx context.Context, id edition.ID, deleted bool, by string) (edition.Edition, error) {
	return svc.editEvenIfDeleted(ctx, id, by, func(l *Locked) (bool, error) {
		if l.JoinedTo != 0 {
			return false, edition.ErrJoined
		}
		changed := l.Deleted != deleted
		l.Deleted = deleted
		return changed, nil
	})
}

// reindex updates what is derived from an edition's records: their count,
// the terms that it is found by and, if nobody has chosen one, its name.
func (l *Locked) reindex(ctx context.Context) error {
	records, err := l.Records(ctx)
	if err != nil {
		return err
	}
	own := &marc.Record{}
	if l.Fields > 0 {
		saved, err := l.Tx.SavedDraft(ctx, l.ID)
		if err != nil {
			return err
		}
		own = saved.Current().Record()
	}
	if l.Unnamed {
		l.Name = l.borrowedName(records)
	}
	l.Sources = len(records)
	return l.Tx.IndexEdition(ctx, l.ID, SearchTerms(l.Edition, append(slices.Clip(records), edition.SourceRecord{Record: own})))
}

// borrowedName is the title of the reference record, or else of any. It goes with the last record.
func (l *Locked) borrowedName(records []edition.SourceRecord) string {
	if reference, ok := edition.Reference(records); ok {
		for _, s := range slices.Insert(slices.Clone(records), 0, reference) {
			if name := edition.NameFrom(s.Record.Title()); name != "" {
				return name
			}
		}
	} else if l.Sources > 0 {
		return cmp.Or(edition.NameFrom(l.Seed.String()), "Untitled")
	}
	return l.Name
}
