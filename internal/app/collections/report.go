package collections

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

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
	lines := [][]string{{"row", "given", "outcome", "edition", "message", "needs person"}}
	if c.Profile != "" {
		lines[0] = append(lines[0], "lacks")
	}
	for after := 0; ; {
		rows, err := svc.ReportRows(ctx, id, after)
		if err != nil {
			return 0, err
		}
		needs, err := svc.store.Needs(ctx, rows)
		if err != nil {
			return 0, err
		}
		for _, r := range rows {
			number := ""
			if after = r.Number; r.Edition != 0 {
				number = r.Edition.String()
			}
			if r.State == edition.RowSkipped || r.State == edition.RowFailed {
				unused++
			}
			line := []string{strconv.Itoa(r.Number), sheet.Escape(r.Text), string(r.State), number, sheet.Escape(r.Message), sheet.Escape(needs[r.Edition])}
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
