package collections

import (
	"context"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// UpgradeRecords makes a batch of the library's own records, as [Service.Import] does of a file. label says where they are from.
func (svc *Service) UpgradeRecords(ctx context.Context, name, label string, records iter.Seq2[format.Raw, error], system, by string) (edition.Collection, error) {
	return svc.loadRecords(ctx, name, label, records, loading{Claim: editions.Claim{Ours: true, System: system}, state: edition.RowWaiting, by: by})
}

// UpgradeEditions makes such a batch of editions that exist. Without a system's name, that is recognised.
func (svc *Service) UpgradeEditions(ctx context.Context, name string, ids []edition.ID, system, by string) (edition.Collection, error) {
	sample, err := svc.store.ExportDataOf(ctx, ids[:min(len(ids), loadStep)])
	if err != nil {
		return edition.Collection{}, err
	}
	var ours []*marc.Record
	for _, e := range sample {
		if home := svc.editions.HomeAmong(e.Records); home != nil {
			ours = append(ours, home.Record)
		} else if e.Saved.Adopted != nil {
			ours = append(ours, e.Saved.Adopted.Record)
		}
	}
	known, err := svc.editions.System(system, ours...)
	if err != nil {
		return edition.Collection{}, err
	}
	var id edition.ID
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		id, err = tx.AddUpgrade(ctx, name, by, known.Name, ids)
		return err
	})
	if err != nil {
		return edition.Collection{}, err
	}
	return svc.store.Collection(ctx, id)
}

// readyForOverlay makes the record that an edition was loaded with its home record, if it has none.
// It returns why the edition is to be left alone, if it is.
func (svc *Service) readyForOverlay(ctx context.Context, e edition.Edition, system, by string) (refusal string, _ error) {
	switch {
	case e.Deleted:
		return "Unchanged: it was deleted, or joined to another edition.", nil
	case e.State == edition.Approved:
		return "Unchanged: it is approved.", nil
	}
	data, err := svc.store.ExportData(ctx, e.ID)
	if err != nil || svc.editions.HomeAmong(data.Records) != nil {
		return "", err
	}
	loaded := data.Saved.Adopted
	if loaded == nil || !slices.ContainsFunc(data.Records, func(s edition.SourceRecord) bool { return s.ID == loaded.ID }) {
		return "Unchanged: it has no home record. Say which record is ours, or gather and propose in the edition.", nil
	}
	return "", svc.editions.MarkHome(ctx, e.ID, loaded.ID, system, by)
}
