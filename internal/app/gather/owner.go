package gather

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// An ownerKnower is a source that holds the records of several libraries, and knows whose each is.
type ownerKnower interface {
	OwnerOf(ctx context.Context, identifier string) (edition.Owner, error)
}

// withOwner gives a found record what its source is marked as.
func (svc *Service) withOwner(ctx context.Context, s edition.SourceRecord) (_ edition.SourceRecord, err error) {
	source, _ := svc.sources.Source(s.Source)
	settings := svc.sources.Settings(s.Source)
	if knower, ok := source.(ownerKnower); ok {
		s.Owner, err = knower.OwnerOf(ctx, s.Identifier)
	} else if target, ok := source.(fetchers.Target); ok && settings.System == "" {
		s.OurSystem = target.System()
	} else if ok || settings.Ours {
		system, err := svc.editions.System(settings.System, s.Record)
		if err != nil {
			return s, err
		}
		s.OurSystem = system.Name
	}
	return s, err
}

// isTarget reports whether a source is the library's own system.
func (svc *Service) isTarget(name string) bool {
	source, _ := svc.sources.Source(name)
	_, ok := source.(fetchers.Target)
	return ok
}

// hitsBesideHome searches a source, and leaves out the edition's home record.
func (g *gathering) hitsBesideHome(ctx context.Context, source fetchers.Source, query fetchers.Query, records []edition.SourceRecord) (hits []fetchers.Hit, _ error) {
	all, err := g.searchSource(ctx, source, query)
	home := g.editions.HomeAmong(records)
	if err != nil || home == nil {
		return all, err
	}
	for _, hit := range all {
		s, err := g.withOwner(ctx, edition.SourceRecord{Source: source.About().Name, Identifier: hit.Identifier, Record: describedBy(hit)})
		if err != nil {
			return nil, err
		}
		if !home.Is(s) {
			hits = append(hits, hit)
		}
	}
	return hits, nil
}

// lacksCopy reports whether an edition has a home record, and no other of the same edition and format.
func (g *gathering) lacksCopy(ctx context.Context, records []edition.SourceRecord) (bool, error) {
	if g.editions.HomeAmong(records) == nil {
		return false, nil
	}
	matching, err := g.store.Matching(ctx, g.edition.ID, records)
	return !slices.ContainsFunc(edition.Columns(records, matching), func(c grid.Column) bool { return c.Home == "" && c.Verdict == match.Same }), err
}

// isOfBriefRecord reports whether a search is for the home record, or for another that says it is brief.
func (g *gathering) isOfBriefRecord(records []edition.SourceRecord) bool {
	reference, ok := edition.Reference(records)
	return ok && (reference.Home != "" || quality.IsBrief(reference.Record))
}
