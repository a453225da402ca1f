package workbench

import (
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/parallel"
	"github.com/marcgrid/marcgrid/internal/store"
)

// loadStep is how many records go to the database at a time.
const loadStep = 500

// Load makes a collection of a file of any size, with an edition for each record
// as it is. Nothing is gathered, and no existing edition is looked for. It stores
// the whole file or nothing, so one that was cut short can be loaded again.
func (w *Workbench) Load(ctx context.Context, name, fileName string, file io.Reader, by string) (edition.Collection, error) {
	fileName = cmp.Or(edition.NameFrom(fileName), "Loaded file")
	type step struct {
		rows []store.Loaded
		err  error
	}
	var id edition.ID
	count := 0
	err := w.store.InTx(ctx, func(tx *store.Tx) (err error) {
		if id, err = tx.AddCollection(ctx, cmp.Or(edition.NameFrom(name), fileName), by, nil); err != nil {
			return err
		}
		for s := range parallel.Map(w.numbered(ctx, format.Split(file, fileName, "")), func(c chunk) step {
			rows, err := w.ready(ctx, c, fileName, by)
			return step{rows, err}
		}) {
			if s.err != nil {
				return s.err
			}
			if err := tx.Load(ctx, id, s.rows); err != nil {
				return err
			}
			count += len(s.rows)
		}
		return tx.CountRows(ctx, id, count)
	})
	if err == nil && count >= 10*loadStep {
		err = w.store.Settle(ctx)
	}
	if err != nil {
		return edition.Collection{}, err
	}
	return w.store.Collection(ctx, id)
}

// A chunk is some records of a file, each with an id for its edition.
type chunk struct {
	records []format.Raw
	ids     []edition.ID
	// before is how many records came before these.
	before int
	err    error
}

// numbered gives out the ids in the order of the file, before the work is shared among the cores.
func (w *Workbench) numbered(ctx context.Context, records iter.Seq2[format.Raw, error]) iter.Seq[chunk] {
	return func(yield func(chunk) bool) {
		var c chunk
		flush := func() bool {
			c.ids, c.err = w.store.NewEditionIDs(ctx, len(c.records))
			done := c
			c = chunk{before: c.before + len(c.records)}
			return yield(done)
		}
		for raw, err := range records {
			if err != nil {
				kind := fault.ErrInvalid
				if errors.Is(err, format.ErrLimit) {
					kind = fault.ErrTooLarge
				}
				yield(chunk{err: fault.New(kind, "Nothing was loaded: %v.", err)})
				return
			}
			if c.records = append(c.records, raw); len(c.records) == loadStep && !flush() {
				return
			}
		}
		flush()
	}
}

// ready makes a chunk's rows. Its words are noted at once and outside the load's
// transaction, which would make everyone who uses one of them wait for its end.
func (w *Workbench) ready(ctx context.Context, c chunk, fileName, by string) ([]store.Loaded, error) {
	if c.err != nil {
		return nil, c.err
	}
	rows, words := make([]store.Loaded, len(c.records)), map[string]bool{}
	for i, raw := range c.records {
		item := raw.Decode()
		if item.Err == nil && len(item.Record.Fields) > edition.MaxFields {
			item.Err = fault.Invalid("%v has more than %d fields", item.Place, edition.MaxFields)
		}
		row := &rows[i]
		if row.Row.Number = c.before + i + 1; item.Err != nil {
			row.Row.State, row.Row.Message = edition.RowSkipped, edition.NameFrom(item.Err.Error())
			continue
		}
		item.Original = item.Bytes()
		row.Source, row.JSON = sourceOf(item, fileName), item.Record.AppendJSON(make([]byte, 0, 2*len(item.Original)))
		row.Edition = edition.Edition{
			ID: c.ids[i], Name: cmp.Or(edition.NameFrom(item.Record.Title()), "Untitled"), ControlNumber: w.settings.NumberPattern.Number(c.ids[i]),
			Fields: edition.Adopted(row.Source).FieldCount(), UpdatedBy: by,
		}
		row.Row.Text, row.Row.State, row.Row.Message = row.Edition.Name, edition.RowCreated, edition.NameFrom(strings.Join(row.Source.Warnings, " "))
		row.Terms = editionTerms(row.Edition, []edition.SourceRecord{row.Source})
		for _, term := range row.Terms {
			words[term] = true
		}
		row.Source.Record = nil // its JSON is enough from here on
	}
	return rows, w.store.AddWords(ctx, slices.Collect(maps.Keys(words)))
}
