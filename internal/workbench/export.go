package workbench

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Finished returns an edition's record as it is exported. It is the same each
// time until the edition changes.
func (w *Workbench) Finished(ctx context.Context, id edition.ID) (*marc.Record, error) {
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
	issue := finish.Issue{Institution: w.settings.Institution, ControlNumber: e.ControlNumber, Changed: cmp.Or(draft.ChangedAt, e.CreatedAt)}
	for _, s := range sources {
		issue.Sources = append(issue.Sources, finish.Source{Record: s.Record, Identifiers: s.Identifiers()})
	}
	var fields []marc.Linked
	for _, entry := range draft.Fields() {
		fields = append(fields, entry.Linked)
	}
	return finish.Record(draft.Leader().Field.Value, fields, issue), nil
}
