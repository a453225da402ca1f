package editions

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Proposal explains what an edition's sources give now. It does not depend on the draft.
func (svc *Service) Proposal(ctx context.Context, id edition.ID) (edition.Explanation, error) {
	g, err := svc.Grid(ctx, id, grid.Aligned)
	if err != nil {
		return edition.Explanation{}, err
	}
	options, err := svc.mergeOptions(ctx, svc.store, g.Columns)
	if err != nil {
		return edition.Explanation{}, err
	}
	return edition.Explain(g, svc.settings.Merge, options), nil
}

// renewProposal proposes again, if any field of the draft is still only proposed.
func (svc *Service) renewProposal(ctx context.Context, id edition.ID, by string) error {
	_, err := svc.Edit(ctx, id, by, func(l *Locked) (changed bool, err error) {
		saved, err := l.Tx.SavedDraft(ctx, id)
		if draft := saved.Current(); err == nil && draft.HasProposals() {
			_, changed, err = svc.ChangeIn(ctx, l, grid.Aligned, edition.Request{Base: draft.Version, Ops: []edition.Op{{Op: "propose"}}, By: by})
		}
		return changed, err
	})
	return err
}

// authorityFiles is the store, or a transaction of it.
type authorityFiles interface {
	LoadedSchemes(ctx context.Context, among []authority.Scheme) ([]authority.Scheme, error)
	SearchAuthorities(ctx context.Context, searches []authority.Search) (map[authority.Search][]authority.Hit, error)
}

// mergeOptions tells of the home record, and of replaced subjects.
func (svc *Service) mergeOptions(ctx context.Context, files authorityFiles, columns []grid.Column) (merge.Options, error) {
	options, err := subjectOptions(ctx, files, columns)
	if home, _ := svc.homeIn(columns); home != nil {
		options.IsProtected = home.System.Protects
	}
	return options, err
}

// SubjectOptions tells of the replaced subjects of records that are in no edition. CurrentSubject is nil if no file of subjects is loaded.
func (svc *Service) SubjectOptions(ctx context.Context, columns []grid.Column) (merge.Options, error) {
	return subjectOptions(ctx, svc.store, columns)
}

// subjectOptions looks up all the subjects of the columns at once, in those of their files that are loaded.
func subjectOptions(ctx context.Context, files authorityFiles, columns []grid.Column) (options merge.Options, _ error) {
	loaded, err := files.LoadedSchemes(ctx, authority.SubjectSchemes())
	if err != nil || len(loaded) == 0 {
		return options, err
	}
	var searches []authority.Search
	for _, c := range columns {
		for f := range c.Record.All("6XX") {
			searches = append(searches, authority.SubjectSearches(f)...)
		}
	}
	found, err := files.SearchAuthorities(ctx, slices.DeleteFunc(searches, func(s authority.Search) bool { return !slices.Contains(loaded, s.Scheme) }))
	options.CurrentSubject = func(f marc.Field) (marc.Field, bool) { return authority.CurrentSubject(f, found) }
	return options, err
}
