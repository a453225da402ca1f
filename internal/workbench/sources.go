package workbench

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Source is a place that records come from: what it can do, and how it has been.
type Source struct {
	fetchers.About
	Searches bool `json:"searches" doc:"It can be searched by words."`
	Scans    bool `json:"scans" doc:"Its records have title pages."`
	store.SourceStatus
}

// Sources describes every source.
func (w *Workbench) Sources(ctx context.Context) ([]Source, error) {
	statuses, err := w.store.SourceStatuses(ctx)
	var sources []Source
	for _, source := range w.sources.All() {
		s := Source{About: source.About()}
		s.Takes = append([]identifier.Kind{}, s.Takes...)
		_, s.Searches = source.(fetchers.Searcher)
		_, s.Scans = source.(fetchers.Scanner)
		if at := slices.IndexFunc(statuses, func(status store.SourceStatus) bool { return status.Source == s.Name }); at >= 0 {
			s.SourceStatus = statuses[at]
		}
		sources = append(sources, s)
	}
	return sources, err
}

func (w *Workbench) about() (about []fetchers.About) {
	for _, source := range w.sources.All() {
		about = append(about, source.About())
	}
	return about
}

func (w *Workbench) source(name string) (fetchers.Source, error) {
	if source, ok := w.sources.Source(name); ok {
		return source, nil
	}
	var names []string
	for _, about := range w.about() {
		names = append(names, about.Name)
	}
	return nil, fault.Invalid("There is no source named %q. There are: %s.", name, strings.Join(names, ", "))
}

// A sourceFailure is the trouble of a source, and not our own.
type sourceFailure struct{ error }

// note keeps how a source answered for the status page, and marks its error as its own.
func (w *Workbench) note(ctx context.Context, about fetchers.About, err error) error {
	switch {
	case err == nil, errors.Is(err, fetchers.ErrNotFound):
		return cmp.Or(w.store.NoteSuccess(ctx, about.Name), err)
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
		return edition.SourceRecord{}, fault.Invalid("%s cannot be asked for a record by its identifier.", source.About().Label)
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
		return nil, fault.Invalid("%s cannot be searched by words.", source.About().Label)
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

// A SearchHit is a record that a search has found.
type SearchHit struct {
	fetchers.Hit
	MARC *marc.Record `json:"record,omitempty" doc:"Absent if the source gave only a brief description."`
}

// searchLimit is how many hits a person's search gives.
const searchLimit = 20

// SearchSource searches one source by words, the best hit first.
func (w *Workbench) SearchSource(ctx context.Context, name, words string) (found []SearchHit, err error) {
	source, err := w.source(name)
	if words = edition.NameFrom(words); err != nil || words == "" {
		return nil, err
	}
	hits, err := w.searchSource(ctx, source, fetchers.Query{Words: words, Limit: searchLimit})
	for _, hit := range hits {
		found = append(found, SearchHit{Hit: hit, MARC: cmp.Or(hit.Record, &fetchers.Record{}).MARC})
	}
	return found, asFault(err)
}

// Preview returns a source's record without attaching it.
func (w *Workbench) Preview(ctx context.Context, name, identifier string) (*marc.Record, error) {
	source, err := w.source(name)
	if err != nil {
		return nil, err
	}
	record, err := w.get(ctx, source, edition.NameFrom(identifier))
	return record.Record, asFault(err)
}

// TitlePage returns a JPEG of the title page of a source record's scan.
func (w *Workbench) TitlePage(ctx context.Context, id, record edition.ID) ([]byte, error) {
	s, err := w.store.SourceRecord(ctx, id, record)
	if err != nil {
		return nil, err
	}
	source, _ := w.sources.Source(s.Source)
	scanner, ok := source.(fetchers.Scanner)
	if !ok {
		return nil, fault.NotFound("%s has no scans.", s.Label)
	}
	image, err := scanner.TitlePage(ctx, s.Identifier)
	return image, asFault(w.note(ctx, source.About(), err))
}
