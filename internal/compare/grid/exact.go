package grid

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// exactRows keys a row on a field's shape; repeats of a shape line up by position.
func exactRows(columns [][]Cell) []Row {
	rows := []Row{}
	byKey := map[string]int{}
	for _, column := range columns {
		repeats := map[string]int{}
		for _, cell := range column {
			shape := shapeOf(cell.Field)
			repeats[shape]++
			key := shape + "." + strconv.Itoa(repeats[shape])
			at, ok := byKey[key]
			if !ok {
				at = len(rows)
				byKey[key] = at
				rows = append(rows, Row{Key: key})
			}
			rows[at].Cells = append(rows[at].Cells, cell)
		}
	}
	return rows
}

func shapeOf(f marc.Field) string {
	if f.IsControl() {
		return f.Tag
	}
	var b strings.Builder
	b.WriteString(f.Tag + "." + strings.ReplaceAll(string([]rune{f.Ind1, f.Ind2}), " ", "_") + ".")
	for _, s := range f.Subfields {
		if !isLinkage(s) {
			b.WriteString(s.Code)
		}
	}
	return b.String()
}

// exactValue returns the value in NFC, as nobody can see the difference between Unicode forms.
func exactValue(f marc.Field) string {
	return norm.NFC.String(joined(f, "\x1f"))
}

// isLinkage reports whether s only ties fields together within one record.
func isLinkage(s marc.Subfield) bool {
	return s.Code == "6"
}

func joined(f marc.Field, separator string) string {
	if f.IsControl() {
		return f.Value
	}
	values := make([]string, 0, len(f.Subfields))
	for _, s := range f.Subfields {
		if !isLinkage(s) {
			values = append(values, s.Value)
		}
	}
	return strings.Join(values, separator)
}
