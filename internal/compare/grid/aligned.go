package grid

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// levels are the keys by which a cell finds its row, the most specific first. A cell may
// have no key at a level.
var levels = [...]func(Cell) string{
	func(c Cell) string { return family(c.Field.Tag) + " " + marc21.Thesaurus(c.Field) + " " + c.valueKey },
	func(c Cell) string { return family(c.Field.Tag) + " " + c.valueKey },
	subjectOf,
	surnameOf,
	slotOf,
}

// alignedRows places one column at a time. All its cells try a level before any falls back
// on the next, so that the order of repeated fields does not matter. It takes time linear
// in the number of cells.
func alignedRows(columns []Column, cells [][]Cell) []Row {
	rows := []Row{}
	var rowsByKey [len(levels)]map[string][]int
	for level := range rowsByKey {
		rowsByKey[level] = map[string][]int{}
	}
	for i, column := range cells {
		keys, rowOf := make([][len(levels)]string, len(column)), slices.Repeat([]int{-1}, len(column))
		isFree := func(row int) bool { return rows[row].Cells[len(rows[row].Cells)-1].Column != i }
		for level, keyOf := range levels {
			for j, cell := range column {
				keys[j][level] = keyOf(cell)
				if candidates := rowsByKey[level][keys[j][level]]; rowOf[j] < 0 {
					if at := slices.IndexFunc(candidates, isFree); at >= 0 {
						rowOf[j] = candidates[at]
						rows[rowOf[j]].Cells = append(rows[rowOf[j]].Cells, cell)
					}
				}
			}
		}
		for j, cell := range column {
			if rowOf[j] < 0 {
				rowOf[j] = len(rows)
				rows = append(rows, Row{Key: columns[i].ID + "." + strconv.Itoa(cell.Index), Cells: []Cell{cell}})
			}
			for level, key := range keys[j] {
				if known := rowsByKey[level][key]; key != "" && !slices.Contains(known, rowOf[j]) {
					rowsByKey[level][key] = append(known, rowOf[j])
				}
			}
		}
	}
	return rows
}

var families = map[string]string{
	"264": "260", "440": "490", "130": "240", "700": "100", "710": "100", "711": "100", "110": "100", "111": "100",
}

// family is the same for tags whose fields may share a row.
func family(tag string) string {
	return cmp.Or(families[tag], tag)
}

// part joins the keys of some of a cell's subfields.
func (c Cell) part(codes string) string {
	var keys []string
	for i, s := range c.Field.Subfields {
		if s.In(codes) {
			keys = append(keys, c.subfields[i])
		}
	}
	return normalize.Join(keys...)
}

// subjectOf says what a repeatable field is about, leaving out what only qualifies that.
func subjectOf(c Cell) string {
	f, about := c.Field, ""
	switch {
	case f.Is("020"):
		about, _ = identifier.ParseISBN(f.Get("a"))
	case f.Is("035"):
		about, _ = identifier.ParseOCLC(f.Get("a"))
	case f.Is("100", "110", "111", "700", "710", "711"):
		about = c.part("abt")
	case f.Is("600", "610", "611"): // the same person with other dates
		about = c.part("abtvxyz")
	case f.Is("246", "336", "337", "338", "440", "490", "730", "740", "830"):
		about = c.part("a")
	case f.Is("856"):
		about = c.part("u")
	case f.Is("500") && len(c.valueKey) > noteOpening:
		about = c.valueKey[:noteOpening]
	}
	if about == "" {
		return ""
	}
	return family(f.Tag) + " " + about
}

// noteOpening is how many letters at the start of two notes make them one note.
const noteOpening = 20

// surnameOf brings together the fuller and shorter forms of a personal name.
func surnameOf(c Cell) string {
	if !c.Field.Is("100", "700") || c.Field.Get("t") != "" {
		return ""
	}
	terms := normalize.NameOf(c.Field).Terms
	return strings.Join(terms[:min(2, len(terms))], " ")
}

// slots are the repeatable tags that nearly always hold a single fact about an edition.
// Their fields share a row even if their values differ.
var slots = []string{
	"006", "007", "041", "043", "050", "060", "080", "082", "086", "090", "250", "300", "310", "336", "337", "338", "362",
	"440", "490", "502", "504", "505", "520", "533", "538", "546", "588", "773", "776", "830",
}

// slotOf returns a key for the role of a field in its record, if only one field has that role.
func slotOf(c Cell) string {
	switch f := c.Field; {
	case f.Is("100", "110", "111"):
		return "main entry"
	case marc21.IsImprint(f):
		return "imprint"
	case f.Is("264"):
		return "264" + string(f.Ind2)
	case f.IsControl(), f.Is(slots...), !marc21.Repeatable(f.Tag), marc21.IsLocal(f.Tag) && !f.Is("69X", "59X"):
		return family(f.Tag)
	}
	return ""
}

// controlKey leaves out what tells of the record's file and history, not of the item.
func controlKey(f marc.Field) string {
	switch f.Tag {
	case marc.LeaderTag:
		return marc21.ItemLeader(f.Value)
	case "008":
		return cmp.Or(marc.Positions(f.Value, marc.Length008, 6, 37), f.Value)
	case "006", "007":
		return marc.Blanks(f.Value)
	}
	return f.Value
}
