package workbench

import (
	"cmp"
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A sourceFailure is the trouble of a source, and not our own.
type sourceFailure struct{ error }

// note keeps how a source answered for the status page, and marks its error as its own.
func (w *Workbench) note(ctx context.Context, about fetchers.About, err error) error {
	switch {
	case err == nil, errors.Is(err, fetchers.ErrNotFound):
		return cmp.Or(w.store.NoteSuccess(ctx, about.Name), err)
	case errors.Is(err, fetchers.ErrNotTaken): // the source was never asked
		return err
	case errors.Is(ctx.Err(), context.Canceled):
		return ctx.Err()
	case store.IsOutage(err): // the local catalogue shares our database
		return err
	}
	return cmp.Or[error](w.store.NoteFailure(context.WithoutCancel(ctx), about.Name, edition.NameFrom(err.Error())), sourceFailure{err})
}

// asFault is for a person who waits for a source's answer.
func asFault(err error) error {
	if _, ok := errors.AsType[sourceFailure](err); ok {
		return fault.New(fault.ErrSource, "%v.", err)
	}
	if errors.Is(err, fetchers.ErrNotTaken) {
		return fault.Invalid("%v.", err)
	}
	if errors.Is(err, fetchers.ErrNotFound) {
		return fault.NotFound("%v.", err)
	}
	return err
}

func sourceRecordOf(about fetchers.About, r fetchers.Record) edition.SourceRecord {
	return edition.SourceRecord{
		Source: about.Name, Label: about.Label, Identifier: r.Identifier, Link: r.Link, Named: r.Identifiers,
		Format: r.Format, Record: r.MARC, Original: r.Original, Warnings: r.Warnings,
	}
}

func (w *Workbench) get(ctx context.Context, source fetchers.Source, text string) (edition.SourceRecord, error) {
	getter, ok := source.(fetchers.Getter)
	if !ok {
		return edition.SourceRecord{}, fault.Invalid("%s cannot be asked for a record by its identifier. Choose another source.", source.About().Label)
	}
	record, err := getter.Get(ctx, text)
	return sourceRecordOf(source.About(), record), w.note(ctx, source.About(), err)
}

// find returns the records that a source has under an identifier.
func (w *Workbench) find(ctx context.Context, source fetchers.Source, id identifier.ID) (records []edition.SourceRecord, err error) {
	finder, ok := source.(fetchers.Finder)
	if !ok {
		record, err := w.get(ctx, source, id.Value)
		return []edition.SourceRecord{record}, err
	}
	found, err := finder.Find(ctx, id)
	for _, r := range found {
		records = append(records, sourceRecordOf(source.About(), r))
	}
	return records, w.note(ctx, source.About(), err)
}

func (w *Workbench) searchSource(ctx context.Context, source fetchers.Source, query fetchers.Query) ([]fetchers.Hit, error) {
	searcher, ok := source.(fetchers.Searcher)
	if !ok {
		return nil, fault.Invalid("%s cannot be searched by words. Choose another source.", source.About().Label)
	}
	hits, err := searcher.Search(ctx, query)
	return hits, w.note(ctx, source.About(), err)
}

func (w *Workbench) recordOfHit(ctx context.Context, source fetchers.Source, hit fetchers.Hit) (edition.SourceRecord, error) {
	if hit.Record != nil {
		return sourceRecordOf(source.About(), *hit.Record), nil
	}
	return w.get(ctx, source, hit.Identifier)
}
