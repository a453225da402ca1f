package workbench

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/batch"
	"github.com/marcgrid/marcgrid/internal/edition"
)

const pageSize = 500

// Report writes as CSV what became of each row of a collection, and returns how many could not be used.
func (w *Workbench) Report(ctx context.Context, id edition.ID, out io.Writer) (unused int, err error) {
	report := csv.NewWriter(out)
	lines := [][]string{{"row", "given", "outcome", "edition", "message"}}
	for after := 0; ; {
		rows, err := w.Rows(ctx, id, after, pageSize)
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
			lines = append(lines, []string{strconv.Itoa(r.Number), batch.Cell(r.Text), string(r.State), number, batch.Cell(r.Message)})
		}
		if err := report.WriteAll(lines); err != nil {
			return 0, fmt.Errorf("write the report: %w", err)
		}
		if lines = nil; len(rows) < pageSize {
			return unused, nil
		}
	}
}
