package editions

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// An Exportable is an edition with all that its export needs.
type Exportable struct {
	store.ExportData
	Draft edition.Draft
}

// isEmpty reports whether there is nothing to export: no field, and no home record to go out unchanged.
func (e Exportable) isEmpty() bool {
	return e.Draft.FieldCount() == 0 && !slices.ContainsFunc(e.Records, func(s edition.SourceRecord) bool { return s.Home != "" })
}

// Exportable reads one edition for export.
func (svc *Service) Exportable(ctx context.Context, id edition.ID) (Exportable, error) {
	data, err := svc.store.ExportData(ctx, id)
	return exportable(data), err
}

func exportable(data store.ExportData) Exportable {
	return Exportable{ExportData: data, Draft: data.Saved.Current()}
}

// Finalized returns an edition's draft as a finished record, and the columns of its sources.
// With provenance it has 883s that say where the fields are from.
func (svc *Service) Finalized(e Exportable, provenance bool) (*marc.Record, []grid.Column) {
	issue := svc.issueOf(e)
	issue.Provenance = provenance
	if home := svc.HomeAmong(e.Records); home != nil {
		return home.Finalized(e.Draft, issue), issue.Sources
	}
	return e.Draft.Finalized(issue), issue.Sources
}

// ExportChanges are what an export adds to an edition's record or mends in it.
type ExportChanges struct {
	Version int64                   `json:"version" doc:"The version of the record that they are for."`
	Changes []finalize.ExportChange `json:"changes"`
}

// ExportChanges tells how an export without a recipe or provenance would differ from the draft.
func (svc *Service) ExportChanges(ctx context.Context, id edition.ID) (ExportChanges, error) {
	e, err := svc.Exportable(ctx, id)
	if err != nil {
		return ExportChanges{}, err
	}
	if r, ok, err := svc.currentRelease(ctx, id); ok || err != nil {
		return ExportChanges{Version: e.Draft.Version, Changes: r.ExportChanges}, err
	}
	return ExportChanges{Version: e.Draft.Version, Changes: svc.exportChanges(e)}, nil
}

func (svc *Service) exportChanges(e Exportable) []finalize.ExportChange {
	if home := svc.HomeAmong(e.Records); home != nil {
		return home.ExportChanges(e.Draft, svc.issueOf(e))
	}
	return e.Draft.ExportChanges(svc.issueOf(e))
}

func (svc *Service) issueOf(e Exportable) finalize.Issue {
	return finalize.Issue{
		Institution: svc.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(e.Draft.ChangedAt, e.CreatedAt),
		Sources: edition.Columns(e.Records, e.Matching),
	}
}
