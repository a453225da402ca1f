package editions

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Finalized returns an edition's record as it is given out, and the columns of its sources.
// With provenance it has 883s that say where the fields are from.
func (svc *Service) Finalized(e store.Whole, provenance bool) (*marc.Record, []grid.Column) {
	columns := edition.Judged(e.Records)
	return e.Draft.Finished(finalize.Issue{
		Institution: svc.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(e.Draft.ChangedAt, e.CreatedAt),
		Sources: columns, Provenance: provenance,
	}), columns
}
