package workbench

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/cataloging/booklist"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// RowsPerPage is the most rows that [Workbench.Rows] returns.
const RowsPerPage = 500

// Rows returns a page of a collection's rows after a number.
func (w *Workbench) Rows(ctx context.Context, id edition.ID, after int) ([]edition.BatchRow, error) {
	if _, err := w.store.Collection(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Rows(ctx, id, after, RowsPerPage)
}

// Report writes as CSV what became of each row of a collection, and returns how many could not be used.
func (w *Workbench) Report(ctx context.Context, id edition.ID, out io.Writer) (unused int, err error) {
	report := csv.NewWriter(out)
	lines := [][]string{{"row", "given", "outcome", "edition", "message", "needs person"}}
	for after := 0; ; {
		rows, err := w.Rows(ctx, id, after)
		if err != nil {
			return 0, err
		}
		needs, err := w.store.Needs(ctx, rows)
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
			lines = append(lines, []string{strconv.Itoa(r.Number), booklist.Cell(r.Text), string(r.State), number, booklist.Cell(r.Message), booklist.Cell(needs[r.Edition])})
		}
		if err := report.WriteAll(lines); err != nil {
			return 0, fmt.Errorf("write the report: %w", err)
		}
		if lines = nil; len(rows) < RowsPerPage {
			return unused, nil
		}
	}
}
