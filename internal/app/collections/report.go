package collections

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

// RowsPerPage is the most rows that [Service.Rows] returns.
const RowsPerPage = 500

// Rows returns a page of a collection's rows after a number.
func (svc *Service) Rows(ctx context.Context, id edition.ID, after int) ([]edition.BatchRow, error) {
	if _, err := svc.store.Collection(ctx, id); err != nil {
		return nil, err
	}
	return svc.store.Rows(ctx, id, after, RowsPerPage)
}

// Report writes as CSV what became of each row of a collection, and returns how many could not be used.
func (svc *Service) Report(ctx context.Context, id edition.ID, out io.Writer) (unused int, err error) {
	c, err := svc.store.Collection(ctx, id)
	if err != nil {
		return 0, err
	}
	report := csv.NewWriter(out)
	lines := [][]string{{"row", "given", "outcome", "edition", "message", "needs person", "control number", "exported"}}
	if c.Profile != "" {
		lines[0] = append(lines[0], "lacks")
	}
	for after := 0; ; {
		rows, err := svc.ReportRows(ctx, id, after)
		if err != nil {
			return 0, err
		}
		for _, r := range rows {
			number := ""
			if after = r.Number; r.Edition != 0 {
				number = r.Edition.String()
			}
			if r.State == edition.RowSkipped || r.State == edition.RowFailed || r.State == edition.RowStopped {
				unused++
			}
			line := []string{strconv.Itoa(r.Number), sheet.Escape(r.Text), string(r.State), number, sheet.Escape(r.Message), sheet.Escape(r.NeedsPerson), sheet.Escape(r.ControlNumber), yesOrNo(r.Exported)}
			if c.Profile != "" {
				line = append(line, sheet.Escape(lacksCell(r)))
			}
			lines = append(lines, line)
		}
		if err := report.WriteAll(lines); err != nil {
			return 0, fmt.Errorf("write the report: %w", err)
		}
		if lines = nil; len(rows) < RowsPerPage {
			return unused, nil
		}
	}
}

func yesOrNo(b bool) string {
	if b {
		return "yes"
	}
	return "no"
}

// addStanding tells each row how its edition stands now.
func (svc *Service) addStanding(ctx context.Context, c edition.Collection, rows []edition.BatchRow) error {
	ids := make([]edition.ID, len(rows))
	for i, r := range rows {
		ids[i] = r.Edition
	}
	members, err := svc.store.Editions(ctx, ids)
	if err != nil {
		return err
	}
	homes, err := svc.store.HomeSystems(ctx, ids)
	if err != nil {
		return err
	}
	byID := map[edition.ID]edition.Edition{}
	for _, e := range members {
		byID[e.ID] = e
	}
	for i := range rows {
		r := &rows[i]
		e, ok := byID[r.Edition]
		if r.ControlNumber = e.ControlNumber; !ok {
			continue
		}
		if e.Deleted {
			r.Message = strings.TrimSpace("Its edition has been deleted. " + r.Message)
			continue
		}
		r.NeedsPerson, r.Exported = e.NeedsPerson, e.Fields > 0 || homes[e.ID] != ""
		// The library's own records may have had fields all along.
		if e.Fields > 0 && c.OurSystem == "" && slices.Contains([]edition.RowState{edition.RowNotFound, edition.RowFailed, edition.RowStopped}, r.State) {
			r.State, r.Message = edition.RowCreated, "Its record has been made since the batch ran."
		}
	}
	return nil
}
