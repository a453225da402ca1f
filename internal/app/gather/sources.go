package gather

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Source is a place that records come from: what it can do, and how it has been.
type Source struct {
	fetchers.About
	TakesLabels []string `json:"takesLabels" doc:"What people call each kind in takes."`
	Searches    bool     `json:"searches" doc:"It can be searched by words."`
	Scans       bool     `json:"scans" doc:"Its records have title pages."`
	Receives    bool     `json:"receives" doc:"It is a library system that records can be sent to."`

	LastSuccess *time.Time `json:"lastSuccess,omitempty"`
	LastFailure *time.Time `json:"lastFailure,omitempty"`
	Failure     string     `json:"failure,omitempty" doc:"What the last failure was."`
}

// Sources describes every source.
func (svc *Service) Sources(ctx context.Context) ([]Source, error) {
	statuses, err := svc.store.SourceStatuses(ctx)
	var sources []Source
	for _, source := range svc.sources.All() {
		s := Source{About: source.About(), TakesLabels: []string{}}
		for _, kind := range s.Takes {
			s.TakesLabels = append(s.TakesLabels, kind.Label())
		}
		_, s.Searches = source.(fetchers.Searcher)
		_, s.Receives = source.(fetchers.Target)
		_, s.Scans = source.(fetchers.Scanner)
		if at := slices.IndexFunc(statuses, func(status store.SourceStatus) bool { return status.Source == s.Name }); at >= 0 {
			s.LastSuccess, s.LastFailure, s.Failure = statuses[at].LastSuccess, statuses[at].LastFailure, statuses[at].Failure
		}
		sources = append(sources, s)
	}
	return sources, err
}

func (svc *Service) about() (about []fetchers.About) {
	for _, source := range svc.sources.All() {
		about = append(about, source.About())
	}
	return about
}

func (svc *Service) source(name string) (fetchers.Source, error) {
	if source, ok := svc.sources.Source(name); ok {
		return source, nil
	}
	var names []string
	for _, about := range svc.about() {
		names = append(names, about.Name)
	}
	return nil, fault.Invalid("There is no source named %q. There are: %s.", name, strings.Join(names, ", "))
}

// A SearchHit is a record that a search has found.
type SearchHit struct {
	fetchers.Hit
	MARC *marc.Record `json:"record,omitempty" doc:"Absent if the source gave only a brief description."`
}

// searchLimit is how many hits a person's search gives.
const searchLimit = 20

// SearchSource searches one source by words, the best hit first.
func (svc *Service) SearchSource(ctx context.Context, name, words string) (found []SearchHit, err error) {
	source, err := svc.source(name)
	if words = edition.NameFrom(words); err != nil || words == "" {
		return nil, err
	}
	hits, err := svc.searchSource(ctx, source, fetchers.Query{Words: words, Limit: searchLimit})
	for _, hit := range hits {
		found = append(found, SearchHit{Hit: hit, MARC: cmp.Or(hit.Record, &fetchers.Record{}).MARC})
	}
	return found, asFault(err)
}

// Preview returns a source's record without attaching it.
func (svc *Service) Preview(ctx context.Context, name, identifier string) (*marc.Record, error) {
	source, err := svc.source(name)
	if err != nil {
		return nil, err
	}
	record, err := svc.get(ctx, source, edition.NameFrom(identifier))
	return record.Record, asFault(err)
}

// TitlePage returns a JPEG of the title page of a source record's scan.
func (svc *Service) TitlePage(ctx context.Context, id, record edition.ID) ([]byte, error) {
	s, err := svc.store.SourceRecord(ctx, id, record)
	if err != nil {
		return nil, err
	}
	source, _ := svc.sources.Source(s.Source)
	scanner, ok := source.(fetchers.Scanner)
	if !ok {
		return nil, fault.NotFound("%s has no scans. Choose a record from a source that has.", s.Label)
	}
	image, err := scanner.TitlePage(ctx, s.Identifier)
	return image, asFault(svc.recordStatus(ctx, source.About(), err))
}
