// Package sheet reads a table as people save or paste one: a list, text with
// any delimiter and encoding, or an Excel workbook, with or without a header.
// It finds the rows and the columns, and leaves their meaning to the caller.
package sheet

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// The limits of a sheet.
const (
	MaxRows  = 100_000 // not counting the header and empty rows
	MaxBytes = 64 << 20

	maxCells   = 5_000_000
	maxColumns = 2000
	maxText    = 2 * MaxBytes // a code page grows as it becomes UTF-8
)

// A Column is one that the caller knows. Its name and aliases match a heading
// whatever the case, spacing and punctuation.
type Column struct {
	Name    string   `json:"name"`
	Label   string   `json:"label,omitempty"`
	Aliases []string `json:"-"`
}

// A Sheet is a table without its header, what stood above that, and its empty rows.
type Sheet struct {
	// Columns holds the [Column.Name] at each position, or "" under an unknown
	// heading. It is nil if the sheet has no header, and no column was chosen.
	Columns  []string
	Headings Headings
	Rows     []Row

	known  []Column
	headed bool
	chosen []int
}

// A Row has at least one cell with text. Cells are trimmed, and empty ones at
// the end are left off.
type Row struct {
	Number int // as a spreadsheet shows it, from 1
	Cells  []string
	// Warning is set in one row of a text whose code page had to be guessed.
	Warning string
}

// Values returns the texts that a row has in the columns of that name.
func (s *Sheet) Values(row Row, column string) []string {
	var values []string
	for i, name := range s.Columns {
		if name == column && i < len(row.Cells) && row.Cells[i] != "" {
			values = append(values, row.Cells[i])
		}
	}
	return values
}

// Read reads a sheet, telling its format from its content. The name is for
// errors, which are faults, and is empty for pasted text.
func Read(data []byte, name string, known []Column) (*Sheet, error) {
	return ReadAs(data, name, known, Choices{})
}

// ReadAs is [Read] with what a person has said of the sheet.
func ReadAs(data []byte, name string, known []Column, choices Choices) (*Sheet, error) {
	s, err := read(data, known, choices)
	if err != nil {
		return nil, named(cmp.Or(name, "the list"), err)
	}
	return s, nil
}

func read(data []byte, columns []Column, choices Choices) (*Sheet, error) {
	known := newHeadings(columns)
	marks := choices.marks(known)
	rows, guessed, err := readRows(data, marks)
	if err != nil {
		return nil, err
	}
	s := &Sheet{Rows: rows, known: columns}
	if at, score := marks.find(rows); score > 0 || choices.Headed && len(rows) > 0 {
		header := rows[at].Cells
		s.Columns, s.Headings, s.headed = known.names(header), slices.Clone(header), true
		// Joined exports repeat their header.
		s.Rows = slices.DeleteFunc(rows[at+1:], func(r Row) bool { return slices.Equal(r.Cells, header) })
	}
	switch {
	case len(s.Rows) == 0:
		return nil, errEmpty
	case len(s.Rows) > MaxRows:
		return nil, errTooManyRows
	}
	guessed.addWarning(s.Rows)
	for _, row := range s.Rows {
		s.Headings = append(s.Headings, make([]string, max(len(row.Cells)-len(s.Headings), 0))...)
	}
	if len(s.Headings) > maxColumns {
		return nil, errTooManyColumns
	}
	return s, s.choose(choices.Columns)
}

func readRows(data []byte, known headings) ([]Row, guess, error) {
	switch {
	case len(data) > MaxBytes:
		return nil, guess{}, errTooManyBytes
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return nil, guess{}, errOldExcel
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		rows, err := readWorkbook(data, known)
		return rows, guess{}, err
	}
	text, guessed, err := decode(data)
	if err != nil {
		return nil, guess{}, err
	}
	rows, err := readText(text, known)
	return rows, guessed, err
}

// A table collects rows, and stops a reader as soon as there are too many.
type table struct {
	rows  []Row
	cells int
	// bytes can be far more than the file has, as the cells of a workbook share their texts.
	bytes int
}

func (t *table) add(number int, cells []string) error {
	if t.cells += len(cells); t.cells > maxCells {
		return errTooManyCells
	}
	width := 0
	for i, cell := range cells {
		if t.bytes += len(cell); t.bytes > maxText {
			return errTooMuchText
		}
		if cells[i] = clean(cell); cells[i] != "" {
			width = i + 1
		}
	}
	if width > 0 {
		t.rows = append(t.rows, Row{Number: number, Cells: cells[:width]})
	}
	if len(t.rows) > MaxRows+headerDepth {
		return errTooManyRows
	}
	return nil
}

var invisible = strings.NewReplacer(charset.BOM, "", "\u200b", "", "\u00a0", " ")

func clean(cell string) string {
	if !charset.IsPlain(cell) {
		cell = invisible.Replace(charset.Strip(cell))
	}
	return strings.TrimSpace(cell)
}
