package gather

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Tray is what gathering found and left for a person to judge.
type Tray struct {
	Items   []TrayItem   `json:"items" doc:"The likeliest first."`
	Related []LabelledID `json:"related" doc:"The numbers of other editions of the work."`
}

// A LabelledID is an identifier, and what people call its kind.
type LabelledID struct {
	identifier.ID
	Label string `json:"label"`
}

// A TrayItem is a record that waits, and how it stands to the reference record.
type TrayItem struct {
	ID     edition.ID `json:"id"`
	Source string     `json:"source"`
	Label  string     `json:"label"`
	fetchers.Hit
	match.Result
	MARC *marc.Record `json:"record"`
}

// Tray returns an edition's tray.
func (svc *Service) Tray(ctx context.Context, id edition.ID) (Tray, error) {
	tray := Tray{Items: []TrayItem{}, Related: []LabelledID{}}
	e, err := svc.store.Edition(ctx, id)
	if err != nil {
		return tray, err
	}
	records, err := svc.store.SourceRecords(ctx, id)
	if err != nil {
		return tray, err
	}
	waiting, err := svc.store.WaitingRecords(ctx, id)
	if err != nil {
		return tray, err
	}
	reference := referenceTraits(e, records)
	for _, s := range waiting {
		tray.Items = append(tray.Items, TrayItem{
			ID: s.ID, Source: s.Source, Label: s.Label, MARC: s.Record,
			Hit:    fetchers.HitOf(fetchers.Record{MARC: s.Record, Identifier: s.Identifier, Link: s.Link}),
			Result: match.Compare(reference, match.TraitsOf(s.Record, s.Named...)),
		})
	}
	order := []match.Verdict{match.Same, match.OtherFormat, match.Possible, match.Related, match.Different}
	slices.SortStableFunc(tray.Items, func(a, b TrayItem) int {
		return cmp.Or(slices.Index(order, a.Verdict)-slices.Index(order, b.Verdict), cmp.Compare(b.Score, a.Score))
	})
	related, err := svc.store.Related(ctx, id)
	for _, number := range related {
		tray.Related = append(tray.Related, LabelledID{ID: number, Label: number.Kind.Label()})
	}
	return tray, err
}

// TakeFromTray makes a waiting record the last column of the grid.
func (svc *Service) TakeFromTray(ctx context.Context, id, record edition.ID, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		s, err := l.Tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		if !s.Waiting {
			return false, fault.Conflict("This record is in the grid already. Look for it among the columns.")
		}
		_, err = l.Attach(ctx, s)
		return true, err
	})
	return err
}
