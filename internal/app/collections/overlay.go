package collections

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// overlayRow ends a row of the library's own records. Only with a sure and better copy is a
// record proposed. Otherwise the draft stays empty, and the home record is exported as it is.
func (svc *Service) overlayRow(ctx context.Context, row edition.BatchRow, e edition.Edition, system, by string) (edition.BatchRow, error) {
	if refusal, err := svc.readyForOverlay(ctx, e, system, by); err != nil || refusal != "" {
		row.State, row.Message = edition.RowExisting, refusal
		return row, err
	}
	gathered, err := svc.gather.Run(ctx, e, by)
	if err != nil {
		return row, err
	}
	data, err := svc.store.ExportData(ctx, e.ID)
	if err != nil {
		return row, err
	}
	columns := edition.Columns(data.Records, data.Matching)
	v, err := svc.weigh(ctx, data, columns)
	if err != nil {
		return row, err
	}
	switch {
	case v.Outcome == overlay.Upgraded:
		if err = svc.setRivalsAside(ctx, data, columns, v.Copy, by); err == nil {
			err = svc.improve(ctx, e, gathered, by)
		}
		if errors.Is(err, editions.ErrWorse) {
			v.Outcome, err = overlay.NotBetter, nil
		}
	case v.Outcome == overlay.Doubtful:
		need := edition.Need{Code: edition.NeedPossibleMatch, Message: edition.NameFrom("Look at " + v.Copy + ". " + v.Why)}
		err = svc.setNeed(ctx, e.ID, need, by)
	case gathered.SourceFailed:
		need := edition.Need{Code: edition.NeedSourceFailed, Message: "A source failed; gather again."}
		err = svc.setNeed(ctx, e.ID, need, by)
	}
	if fault.Is(err) {
		row.State, row.Message = edition.RowFailed, edition.NameFrom("Unchanged. "+err.Error())
		return row, nil
	}
	message := "Unchanged: no copy was found."
	switch row.State = edition.RowNotFound; v.Outcome {
	case overlay.Upgraded:
		row.State, message = edition.RowCreated, "Upgraded from "+v.Copy+"."
	case overlay.NotBetter:
		row.State, message = edition.RowCreated, "Unchanged: "+v.Copy+" is no better."
	case overlay.Doubtful:
		message = "Unchanged: no copy is sure."
	default:
		if gathered.SourceFailed {
			row.State = edition.RowFailed
		}
	}
	if gathered.SourceFailed {
		message += " " + gathered.Message
	}
	row.Message = edition.NameFrom(row.Message + " " + message)
	return row, err
}

func (svc *Service) improve(ctx context.Context, e edition.Edition, gathered gather.Result, by string) error {
	draft, err := svc.editions.Improve(ctx, e.ID, by)
	if err != nil {
		return err
	}
	_, err = svc.noteNeed(ctx, e, gathered, draft, by)
	return err
}

func (svc *Service) setNeed(ctx context.Context, id edition.ID, need edition.Need, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		l.SetNeed(need)
		return true, nil
	})
	return err
}

// weigh says what an edition's columns and tray offer its home record, by the rules of "marcgrid overlay".
func (svc *Service) weigh(ctx context.Context, e store.ExportData, columns []grid.Column) (overlay.Entry, error) {
	home := svc.editions.HomeAmong(e.Records)
	if home == nil { // a person has unmarked it
		return overlay.Entry{Outcome: overlay.NoCopy}, nil
	}
	upgrader := overlay.Upgrader{
		System: home.System, Pool: &overlay.Pool{}, Model: e.Matching.Model(),
		Rules: svc.settings.Merge, Institution: svc.settings.Institution, Now: time.Now(),
	}
	doubt := overlay.Entry{Outcome: overlay.NoCopy}
	for _, c := range columns {
		if isCopy(c) {
			upgrader.Pool.Add(overlay.NewCopy(nameOf(c.Label, c.Identifier), c.Record))
			doubt = doubtful(nameOf(c.Label, c.Identifier), c.Reasons)
		}
	}
	if _, entry := upgrader.Upgrade(home.Record); entry.Outcome != overlay.NoCopy {
		return entry, nil
	}
	if doubt.Outcome == overlay.Doubtful {
		return doubt, nil
	}
	tray, err := svc.gather.Tray(ctx, e.ID)
	for _, item := range tray.Items {
		if item.Verdict == match.Possible || item.Verdict == match.Same {
			return doubtful(nameOf(item.Label, item.Identifier), item.Reasons), err
		}
	}
	return doubt, err
}

func isCopy(c grid.Column) bool { return c.Home == "" && !c.Aside && c.Verdict.SameEdition() }

func doubtful(name string, reasons []string) overlay.Entry {
	return overlay.Entry{Outcome: overlay.Doubtful, Copy: name, Why: "It may be this edition: " + reasonsOf(reasons)}
}

// setRivalsAside keeps other editions out of the proposal. A brief record fits them too, but the chosen copy does not.
func (svc *Service) setRivalsAside(ctx context.Context, e store.ExportData, columns []grid.Column, chosen, by string) error {
	at := slices.IndexFunc(columns, func(c grid.Column) bool { return isCopy(c) && nameOf(c.Label, c.Identifier) == chosen })
	if at < 0 {
		return nil
	}
	traits, aside := match.TraitsOf(columns[at].Record), true
	for i, c := range columns {
		if i == at || !isCopy(c) || c.Overruled || e.Matching.Model().Compare(traits, match.TraitsOf(c.Record)).Verdict.SameEdition() {
			continue
		}
		if err := svc.editions.UpdateColumn(ctx, e.ID, e.Records[i].ID, editions.ColumnPatch{Aside: &aside}, by); err != nil {
			return err
		}
	}
	return nil
}
