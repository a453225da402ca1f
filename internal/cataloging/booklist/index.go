package booklist

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

var numberColumn = sheet.Column{Name: "001", Label: "Record number (001)", Aliases: []string{
	"control number", "record number", "record id", "system number", "bib id", "bib number", "biblionumber", "mms id"}}

// An Index finds the row of a sheet that belongs to a record.
type Index struct {
	Layout sheet.Layout

	name     string
	byNumber bool
	rows     map[string][]Row
}

// NewIndex reads a sheet that names records by their 001 or, without such a column, by identifiers.
func NewIndex(data []byte, name string, choices sheet.Choices) (*Index, error) {
	s, err := sheet.ReadAs(data, name, append(slices.Clip(columns), numberColumn), choices)
	if err != nil {
		return nil, err
	}
	x := &Index{name: name, byNumber: slices.Contains(s.Columns, numberColumn.Name), rows: map[string][]Row{}}
	if x.byNumber {
		for _, given := range s.Rows {
			for _, cell := range s.Values(given, numberColumn.Name) {
				number, _ := restoreDigits(plain(cell))
				x.rows[number] = append(x.rows[number], Row{Number: given.Number, Cells: plainCells(given)})
			}
		}
	} else if rows, err := rowsOf(s, name); err == nil {
		for _, row := range rows {
			for _, id := range row.IDs {
				x.rows[id.Term()] = append(x.rows[id.Term()], row)
			}
		}
	}
	if delete(x.rows, ""); len(x.rows) == 0 {
		return nil, fault.Invalid("%s does not say which record a row is for: give it a column headed 001, OCLC number, ISBN, ISSN or LCCN", name)
	}
	x.Layout = s.Layout()
	return x, nil
}

// RowOf returns a record's row. Where several rows could be meant it does not guess.
func (x *Index) RowOf(r *marc.Record) (Row, error) {
	found := x.rows[r.First("001").Value]
	if !x.byNumber {
		found = x.withIdentifiers(identifier.All(r))
	}
	if len(found) == 0 {
		return Row{}, fault.Invalid("no row of %s has this record's number; add one", x.name)
	}
	for _, other := range found[1:] {
		if !slices.Equal(other.Cells, found[0].Cells) {
			return Row{}, fault.Invalid("rows %d and %d of %s are both for this record; keep one", found[0].Number, other.Number, x.name)
		}
	}
	return found[0], nil
}

// withIdentifiers goes by an ISBN or ISSN only if no better number finds a row, as several records may share one.
func (x *Index) withIdentifiers(ids []identifier.ID) []Row {
	var sure, shared []Row
	for _, id := range ids {
		if id.Kind == identifier.ISBN || id.Kind == identifier.ISSN {
			shared = append(shared, x.rows[id.Term()]...)
		} else {
			sure = append(sure, x.rows[id.Term()]...)
		}
	}
	if len(sure) > 0 {
		return sure
	}
	return shared
}
