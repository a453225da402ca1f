package editions

import (
	"cmp"
	"context"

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

// Exportable reads one edition for export.
func (svc *Service) Exportable(ctx context.Context, id edition.ID) (Exportable, error) {
	data, err := svc.store.ExportData(ctx, id)
	return Exportable{ExportData: data, Draft: data.Saved.Current()}, err
}

// Exportables reads editions for export, and returns them in the order of their ids.
func (svc *Service) Exportables(ctx context.Context, ids []edition.ID) ([]Exportable, error) {
	data, err := svc.store.ExportDataOf(ctx, ids)
	exportables := make([]Exportable, len(data))
	for i, d := range data {
		exportables[i] = Exportable{ExportData: d, Draft: d.Saved.Current()}
	}
	return exportables, err
}

// Finalized returns an edition's record as it is given out, and the columns of its sources.
// With provenance it has 883s that say where the fields are from.
func (svc *Service) Finalized(e Exportable, provenance bool) (*marc.Record, []grid.Column) {
	columns := edition.Columns(e.Records)
	return e.Draft.Finalized(finalize.Issue{
		Institution: svc.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(e.Draft.ChangedAt, e.CreatedAt),
		Sources: columns, Provenance: provenance,
	}), columns
}
