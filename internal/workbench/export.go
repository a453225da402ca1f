package workbench

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Finished returns an edition's record as it is exported. It is the same each
// time until the edition changes. With provenance, 883 says where its fields are from.
func (w *Workbench) Finished(ctx context.Context, id edition.ID, provenance bool) (*marc.Record, error) {
	e, err := w.store.Edition(ctx, id)
	if err != nil {
		return nil, err
	}
	draft, err := w.store.Draft(ctx, id)
	if err != nil {
		return nil, err
	}
	sources, err := w.store.SourceRecords(ctx, id)
	if err != nil {
		return nil, err
	}
	return draft.Finished(finish.Issue{
		Institution: w.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(draft.ChangedAt, e.CreatedAt),
		Sources: edition.Compare(sources, grid.Aligned).Columns, Provenance: provenance,
	}), nil
}
