package recipe

import (
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Row is the row of a sheet that belongs to a record.
type Row struct {
	Number   int
	Headings sheet.Headings
	Cells    []string
}

// Cell returns what the row has in a column.
func (r Row) Cell(column string) (string, error) {
	at, err := r.Headings.Find(column)
	if err != nil || at >= len(r.Cells) {
		return "", err
	}
	return normalize.OneLine(r.Cells[at]), nil
}

// columnIn returns the column that an option's value names, as in {column:URL}.
func columnIn(value string) (string, bool) {
	rest, begins := strings.CutPrefix(value, "{column:")
	column, ends := strings.CutSuffix(rest, "}")
	return column, begins && ends
}

// Columns names the columns that feed options.
func (p Prepared) Columns() []string { return slices.Sorted(maps.Values(p.columns)) }

// CheckRow says why a row cannot feed the options, if it cannot.
func (p Prepared) CheckRow(row Row) error {
	_, err := p.valuesIn(row)
	return err
}

// valuesFor returns the options' values for one record.
func (p Prepared) valuesFor(record *marc.Record) (map[string]string, error) {
	if len(p.columns) == 0 {
		return p.chosen, nil
	}
	var row Row
	if p.RowOf != nil {
		var err error
		if row, err = p.RowOf(record); err != nil {
			return nil, err
		}
	}
	return p.valuesIn(row)
}

func (p Prepared) valuesIn(row Row) (map[string]string, error) {
	values := maps.Clone(p.chosen)
	for _, o := range p.Options {
		column, ok := p.columns[o.Name]
		if !ok {
			continue
		}
		if len(row.Headings) == 0 {
			return nil, fault.Invalid("The option %s is to come from the column %q, but no sheet has that column.", o.Name, column)
		}
		cell, err := row.Cell(column)
		if err != nil {
			return nil, fault.Invalid("The option %s cannot be fed: %v.", o.Name, err)
		}
		if values[o.Name], err = o.accept(cell); err != nil {
			return nil, fault.Invalid("In row %d of the sheet %v.", row.Number, err)
		}
	}
	return values, nil
}
