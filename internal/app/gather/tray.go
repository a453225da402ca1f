package gather

import (
	"cmp"
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Tray is what gathering found and left for a person to judge.
type Tray struct {
	Items    []TrayItem      `json:"items" doc:"The likeliest first."`
	Rejected []TrayItem      `json:"rejected" doc:"Those that a person has said are not this work."`
	Related  []LabelledID    `json:"related" doc:"The numbers of other editions of the work."`
	Removed  []RemovedRecord `json:"removed" doc:"Those that were dismissed or taken out of the grid, and can be put back. The latest first."`
}

// A RemovedRecord is one that has left the tray or the grid.
type RemovedRecord struct {
	ID    edition.ID `json:"id"`
	Label string     `json:"label"`
	fetchers.Hit
	Dismissed bool `json:"dismissed" doc:"It was in the tray, and not in the grid."`
}

func hitOf(s edition.SourceRecord) fetchers.Hit {
	return fetchers.HitOf(fetchers.Record{MARC: s.Record, Identifier: s.Identifier, Link: s.Link})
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
	Answer *answers.PairAnswer `json:"answer,omitempty" doc:"Who gave the verdict, if a person did."`
	MARC   *marc.Record        `json:"record"`
}

// Tray returns an edition's tray.
func (svc *Service) Tray(ctx context.Context, id edition.ID) (Tray, error) {
	tray := Tray{Items: []TrayItem{}, Rejected: []TrayItem{}, Related: []LabelledID{}, Removed: []RemovedRecord{}}
	e, err := svc.store.Edition(ctx, id)
	if err != nil {
		return tray, err
	}
	if e.Seed, err = svc.seedOf(ctx, e); err != nil {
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
	matching, err := svc.store.Matching(ctx, id, records, waiting...)
	if err != nil {
		return tray, err
	}
	judge := matching.Judge(e, records)
	for _, s := range waiting {
		item := TrayItem{ID: s.ID, Source: s.Source, Label: s.Label, MARC: s.Record, Hit: hitOf(s)}
		if item.Result, item.Answer = judge.Compare(s); item.Answer != nil && item.Verdict == match.Different {
			tray.Rejected = append(tray.Rejected, item)
		} else {
			tray.Items = append(tray.Items, item)
		}
	}
	order := []match.Verdict{match.Same, match.OtherFormat, match.Possible, match.Related, match.Different}
	slices.SortStableFunc(tray.Items, func(a, b TrayItem) int {
		return cmp.Or(slices.Index(order, a.Verdict)-slices.Index(order, b.Verdict), cmp.Compare(b.Score, a.Score))
	})
	removed, err := svc.store.RemovedRecords(ctx, id)
	if err != nil {
		return tray, err
	}
	for _, s := range edition.Restorable(removed, slices.Concat(records, waiting)) {
		tray.Removed = append(tray.Removed, RemovedRecord{ID: s.ID, Label: s.Label, Hit: hitOf(s), Dismissed: s.Waiting})
	}
	related, err := svc.store.Related(ctx, id)
	for _, number := range related {
		tray.Related = append(tray.Related, LabelledID{ID: number, Label: number.Kind.Label()})
	}
	return tray, err
}

// A TrayAnswer is what a person says of a record in the tray.
type TrayAnswer struct {
	Verdict match.Verdict `json:"verdict" enum:",same,other-format,related,different" doc:"Same edition, another format, another edition, or not this work. Empty takes the answer back."`
	Reason  string        `json:"reason,omitempty" doc:"Why."`
}

// Answer keeps a person's verdict on a waiting record, and makes the record a column with that verdict.
// One that is not this work stays behind. So does another edition while the grid is empty, as it would become the reference.
func (svc *Service) Answer(ctx context.Context, id, record edition.ID, answer TrayAnswer, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		s, err := waitingRecord(ctx, l, record)
		if err != nil {
			return false, err
		}
		decision, _, err := l.Answer(ctx, s, answer.Verdict, answer.Reason)
		if err != nil {
			return false, err
		}
		if answer.Verdict.SameEdition() || answer.Verdict == match.Related && l.Sources > 0 {
			if l.Sources == 0 {
				decision = edition.Decision{} // it is now the reference, and says nothing of its pair with a later one
			}
			attached, err := l.Attach(ctx, s)
			if err != nil {
				return false, err
			}
			s.ID = attached.IDs[0]
		}
		return true, l.Decide(ctx, s.ID, decision)
	})
	return err
}

// waitingRecord returns a record of the tray with its original bytes.
func waitingRecord(ctx context.Context, l *editions.Locked, record edition.ID) (edition.SourceRecord, error) {
	s, err := l.Tx.SourceRecord(ctx, l.ID, record)
	if err != nil {
		return s, err
	}
	waiting, err := l.Tx.WaitingRecords(ctx, l.ID)
	if err == nil && !slices.ContainsFunc(waiting, func(w edition.SourceRecord) bool { return w.ID == record }) {
		err = fault.Conflict("This record is not in the tray any more. Someone has attached or dismissed it.")
	}
	return s, err
}

// TakeFromTray makes a waiting record the last column of the grid, without an answer.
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
