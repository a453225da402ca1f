package workbench

import (
	"bufio"
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/batch"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Finished returns an edition's record as it is exported. It is the same each
// time until the edition changes. With provenance, 883 says where its fields are from.
func (w *Workbench) Finished(ctx context.Context, id edition.ID, provenance bool) (*marc.Record, error) {
	e, err := w.store.Edition(ctx, id)
	if err != nil {
		return nil, err
	}
	return w.finished(ctx, e, provenance)
}

func (w *Workbench) finished(ctx context.Context, e edition.Edition, provenance bool) (*marc.Record, error) {
	draft, err := w.store.Draft(ctx, e.ID)
	if err != nil {
		return nil, err
	}
	sources, err := w.store.SourceRecords(ctx, e.ID)
	if err != nil {
		return nil, err
	}
	return draft.Finished(finish.Issue{
		Institution: w.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(draft.ChangedAt, e.CreatedAt),
		Sources: edition.Compare(sources, grid.Aligned).Columns, Provenance: provenance,
	}), nil
}

const pageSize = 500

// Export streams the records of the editions that a search finds, in the order
// they were made, and returns how many. Editions whose record is empty are left
// out. After an error what was written is not a whole export.
func (w *Workbench) Export(ctx context.Context, s Search, writer format.Writer, provenance bool, out io.Writer) (count int, err error) {
	s.Limit = pageSize
	// A failure within the first buffer can still be answered with an error.
	buffered := bufio.NewWriterSize(out, 1<<20)
	file := writer.Open(buffered)
	var encoded []byte
	for after := edition.ID(0); ; {
		editions, err := w.store.EditionsAfter(ctx, s.query(), after)
		if err != nil {
			return count, err
		}
		for _, e := range editions {
			if after = e.ID; e.Fields == 0 {
				continue
			}
			record, err := w.finished(ctx, e, provenance)
			if err != nil {
				return count, err
			}
			if encoded, err = writer.Append(encoded[:0], record); err != nil {
				return count, fault.Invalid("%s (%s) cannot be exported as %s: %v.", e.Name, e.ControlNumber, writer.Label, err)
			}
			if err := file.Add(encoded); err != nil {
				return count, err
			}
			count++
		}
		if len(editions) < pageSize {
			return count, cmp.Or(file.Close(), buffered.Flush())
		}
	}
}

// Report writes as CSV what became of each row of a collection.
func (w *Workbench) Report(ctx context.Context, id edition.ID, out io.Writer) error {
	report := csv.NewWriter(out)
	lines := [][]string{{"row", "given", "outcome", "edition", "message"}}
	for after := 0; ; {
		rows, err := w.Rows(ctx, id, after, pageSize)
		if err != nil {
			return err
		}
		for _, r := range rows {
			number := ""
			if after = r.Number; r.Edition != 0 {
				number = r.Edition.String()
			}
			lines = append(lines, []string{strconv.Itoa(r.Number), batch.Cell(r.Text), string(r.State), number, batch.Cell(r.Message)})
		}
		if err := report.WriteAll(lines); err != nil {
			return fmt.Errorf("write the report: %w", err)
		}
		if lines = nil; len(rows) < pageSize {
			return nil
		}
	}
}
