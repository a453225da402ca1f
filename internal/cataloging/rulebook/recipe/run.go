package recipe

import (
	"cmp"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/base/pattern"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Prepared recipe has its options and settings, and needs only a record. It is safe for
// concurrent use. The zero value changes nothing.
type Prepared struct {
	Recipe
	// Agency and Language are the institution's code and its language of cataloguing.
	Agency, Language string
	// Scan is the address of the edition's scan, where the record may not have it.
	Scan string
	// RowOf finds a record's row, for the options that a column feeds.
	RowOf func(*marc.Record) (Row, error)

	// chosen and columns hold, by option, its value or the column that has it.
	chosen, columns map[string]string
}

// A run is the work on one record.
type run struct {
	Prepared
	*marc.Record
	budget *pattern.Budget
}

// HasSteps reports whether the recipe can change a record at all.
func (r Recipe) HasSteps() bool { return len(r.steps) > 0 }

// Apply returns what the recipe makes of a record, which stays as it is.
func (p Prepared) Apply(record *marc.Record) (*marc.Record, error) {
	var err error
	if p.chosen, err = p.valuesFor(record); err != nil {
		return nil, err
	}
	return p.applyWithin(record, new(pattern.ForRecord))
}

func (p Prepared) applyWithin(record *marc.Record, budget *pattern.Budget) (*marc.Record, error) {
	r := &run{Prepared: p, Record: record, budget: budget}
	if r.chosen = r.withDefaults(); !p.HasSteps() || !p.when.holds(r, nil) {
		return record, budget.Err()
	}
	r.Record = record.Clone()
	for _, s := range p.steps {
		if err := cmp.Or(s.apply(r), budget.Err()); err != nil {
			return nil, fmt.Errorf("line %d of the recipe: %w", s.line, err)
		}
	}
	return r.Record, nil
}

// Writer returns a writer that applies the recipe first, and follows its mapping.
func (p Prepared) Writer(w format.Writer) format.Writer {
	w = w.Mapped(p.DublinCore)
	write := w.Append
	w.Append = func(b []byte, r *marc.Record) ([]byte, error) {
		r, err := p.Apply(r)
		if err != nil {
			return b, err
		}
		return write(b, r)
	}
	return w
}
