package collections

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// overlayRow ends a row of the library's own records. Only with a sure and better copy is a
// record proposed. Otherwise the draft stays empty, and the home record is exported as it is.
func (svc *Service) overlayRow(ctx context.Context, row edition.BatchRow, e edition.Edition, gathered gather.Result, by string) (edition.BatchRow, error) {
	exportable, err := svc.editions.Exportable(ctx, e.ID)
	if err != nil {
		return row, err
	}
	v, err := svc.weigh(ctx, e.ID, edition.Columns(exportable.Records, exportable.Matching))
	if err != nil {
		return row, err
	}
	var need edition.Need
	switch {
	case v.Outcome == overlay.Upgraded:
		need, err = svc.propose(ctx, e, gathered, by)
	case v.Outcome == overlay.Doubtful:
		need = edition.Need{Code: edition.NeedPossibleMatch, Message: "A possible copy waits for a person."}
		err = svc.setNeed(ctx, e.ID, need, by)
	case gathered.SourceFailed:
		need = edition.Need{Code: edition.NeedSourceFailed, Message: "A source failed; gather again."}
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
	row.Message = edition.NameFrom(row.Message + " " + message + " " + need.Message)
	return row, err
}

func (svc *Service) setNeed(ctx context.Context, id edition.ID, need edition.Need, by string) error {
	_, err := svc.editions.Edit(ctx, id, by, func(l *editions.Locked) (bool, error) {
		l.SetNeed(need)
		return true, nil
	})
	return err
}

// weigh says what an edition's columns and tray offer its home record. Only Outcome, Copy and Why are set.
func (svc *Service) weigh(ctx context.Context, id edition.ID, columns []grid.Column) (overlay.Entry, error) {
	var best *grid.Column
	var ours, most float64
	for i, c := range columns {
		if points := quality.Of(c.Record).Points; c.Home != "" {
			ours = points
		} else if c.Verdict == match.Same && !c.Aside && (best == nil || points > most) {
			best, most = &columns[i], points
		}
	}
	if best != nil {
		v := overlay.Entry{Outcome: overlay.Upgraded, Copy: nameOf(best.Label, best.Identifier), Why: reasonsOf(best.Reasons)}
		if most <= ours {
			v.Outcome = overlay.NotBetter
		}
		return v, nil
	}
	tray, err := svc.gather.Tray(ctx, id)
	for _, item := range tray.Items {
		if item.Verdict == match.Possible || item.Verdict == match.Same {
			return overlay.Entry{Outcome: overlay.Doubtful, Copy: nameOf(item.Label, item.Identifier), Why: reasonsOf(item.Reasons)}, err
		}
	}
	return overlay.Entry{Outcome: overlay.NoCopy}, err
}
