package workbench

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// ExportOne returns a file of an edition's finished record, which is the same each
// time until the edition changes. Of its collections it takes a profile, but no recipe.
func (w *Workbench) ExportOne(ctx context.Context, id edition.ID, x ExportOptions) (File, error) {
	e, err := w.store.Whole(ctx, id)
	if err != nil {
		return File{}, err
	}
	var collections []edition.Collection
	if x.Writer.DublinCore {
		if collections, err = w.store.CollectionsOf(ctx, id); err != nil {
			return File{}, err
		}
	}
	o, err := w.output(ctx, x, edition.Collection{Profile: ownProfile(collections)})
	if err != nil {
		return File{}, err
	}
	record, err := w.finished(e, o)
	if err != nil {
		return File{}, err
	}
	data, err := o.writer(e.Answers).Document(record)
	if err != nil {
		return File{}, unwritable(e, o, err)
	}
	return File{Name: e.ControlNumber + o.Writer.Format.Extension(), Data: data}, nil
}

func unwritable(e store.Whole, o Output, cause error) error {
	return fault.Invalid("%s (%s) cannot be exported as %s: %v. Change the record, or choose another format.", e.Name, e.ControlNumber, o.Writer.Label, cause)
}

func (w *Workbench) finished(e store.Whole, o Output) (*marc.Record, error) {
	columns := edition.Judged(e.Records)
	return follow(o.Recipe, e.Draft.Finished(finalize.Issue{
		Institution: w.settings.Institution, ControlNumber: e.ControlNumber, Created: e.CreatedAt, Changed: cmp.Or(e.Draft.ChangedAt, e.CreatedAt),
		Sources: columns, Provenance: o.Provenance,
	}), columns)
}

// exportStep is how many editions one core reads and writes at a time.
const exportStep = 200

// Export streams the records of the editions that a search finds, in the order
// they were made, and returns how many. Editions whose record is empty are left
// out. After an error what was written is not a whole export.
func (w *Workbench) Export(ctx context.Context, s Search, o Output, out io.Writer) (count int, err error) {
	query := s.query()
	if query.Limit = 1; s.Approximate {
		if _, query, err = w.findEditions(ctx, query); err != nil {
			return 0, err
		}
	}
	// A failure within the first buffer can still be answered with an error.
	buffered := bufio.NewWriterSize(out, 1<<20)
	file := o.writer(nil).Open(buffered)
	for p := range parallel.Map(w.pages(ctx, query), func(p page) page { return w.encode(ctx, p, o) }) {
		if p.err != nil {
			return count, p.err
		}
		for _, record := range p.records {
			if err := file.Add(record); err != nil {
				return count, err
			}
			count++
		}
	}
	return count, cmp.Or(file.Close(), buffered.Flush())
}

// A page is some editions of an export, first by their ids and then as written.
type page struct {
	ids     []edition.ID
	records [][]byte
	err     error
}

func (w *Workbench) pages(ctx context.Context, query store.EditionQuery) iter.Seq[page] {
	query.Limit = 10 * exportStep
	return func(yield func(page) bool) {
		for after := edition.ID(0); ; {
			ids, err := w.store.EditionsAfter(ctx, query, after)
			if err != nil {
				yield(page{err: err})
				return
			}
			for some := range slices.Chunk(ids, exportStep) {
				if !yield(page{ids: some}) {
					return
				}
			}
			if len(ids) < query.Limit {
				return
			}
			after = ids[len(ids)-1]
		}
	}
}

func (w *Workbench) encode(ctx context.Context, p page, o Output) page {
	if p.err != nil {
		return p
	}
	wholes, err := w.store.Wholes(ctx, p.ids)
	if err != nil {
		return page{err: err}
	}
	var encoded []byte
	for _, e := range wholes {
		if e.Draft.FieldCount() == 0 {
			continue
		}
		record, err := w.finished(e, o)
		if err != nil {
			return page{err: err}
		}
		if encoded, err = o.writer(e.Answers).Append(encoded[:0], record); err != nil {
			return page{err: unwritable(e, o, err)}
		}
		p.records = append(p.records, slices.Clone(encoded))
	}
	return p
}
