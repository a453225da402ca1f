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
	"github.com/marcgrid/marcgrid/internal/profile"
	"github.com/marcgrid/marcgrid/internal/recipe"
)

// An Output says how records are given out.
type Output struct {
	Writer format.Writer
	// Provenance asks for 883s that say where the fields are from.
	Provenance bool
	Recipe     recipe.Prepared
	// Profile shapes Dublin Core, unless it is nil.
	Profile *profile.Profile
}

func (o Output) writer(answers profile.Answers) format.Writer {
	return o.Writer.Mapped(o.Profile.Mapping(answers, o.Recipe.DublinCore))
}

// writerFor returns a writer that knows what was typed for an edition.
func (w *Workbench) writerFor(ctx context.Context, id edition.ID, o Output) (_ format.Writer, err error) {
	var answers profile.Answers
	if o.Profile != nil {
		answers, err = w.store.Answers(ctx, id)
	}
	return o.writer(answers), err
}

// ExportOne returns a file of an edition's finished record, and a name for it.
// It is the same each time until the edition changes.
func (w *Workbench) ExportOne(ctx context.Context, id edition.ID, o Output) (File, error) {
	e, err := w.store.Edition(ctx, id)
	if err != nil {
		return File{}, err
	}
	record, err := w.finished(ctx, e, o)
	if err != nil {
		return File{}, err
	}
	writer, err := w.writerFor(ctx, id, o)
	if err != nil {
		return File{}, err
	}
	data, err := writer.Document(record)
	if err != nil {
		return File{}, fault.Invalid("This record cannot be exported as %s: %v.", o.Writer.Label, err)
	}
	return File{Name: e.ControlNumber + o.Writer.Format.Extension(), Data: data}, nil
}

func (w *Workbench) finished(ctx context.Context, e edition.Edition, o Output) (*marc.Record, error) {
	draft, err := w.store.Draft(ctx, e.ID)
	if err != nil {
		return nil, err
	}
	sources, err := w.store.SourceRecords(ctx, e.ID)
	if err != nil {
		return nil, err
	}
	columns := edition.Compare(sources, grid.Aligned).Columns
	return follow(o.Recipe, draft.Finished(finish.Issue{
		Institution: w.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(draft.ChangedAt, e.CreatedAt),
		Sources: columns, Provenance: o.Provenance,
	}), columns)
}

// RecipeFor returns the recipe that an export of a collection follows unless it
// is given another. It does nothing if the id is 0.
func (w *Workbench) RecipeFor(ctx context.Context, collection edition.ID) (recipe.Prepared, error) {
	if collection == 0 {
		return recipe.Prepared{}, nil
	}
	c, err := w.store.Collection(ctx, collection)
	if err != nil {
		return recipe.Prepared{}, err
	}
	return w.PrepareNamed(ctx, c.Recipe, c.Options)
}

const pageSize = 500

// Export streams the records of the editions that a search finds, in the order
// they were made, and returns how many. Editions whose record is empty are left
// out. After an error what was written is not a whole export.
func (w *Workbench) Export(ctx context.Context, s Search, o Output, out io.Writer) (count int, err error) {
	s.Limit = pageSize
	// A failure within the first buffer can still be answered with an error.
	buffered := bufio.NewWriterSize(out, 1<<20)
	file := o.writer(nil).Open(buffered)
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
			record, err := w.finished(ctx, e, o)
			if err != nil {
				return count, err
			}
			writer, err := w.writerFor(ctx, e.ID, o)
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
