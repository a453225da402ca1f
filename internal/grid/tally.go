package grid

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// tally counts cells whose fields have the same key as one value. The commonest
// comes first, and the leftmost among equals.
func tally(cells []Cell, key func(marc.Field) string) []Value {
	var values []Value
	byKey := map[string]int{}
	for _, cell := range cells {
		k := key(cell.Field)
		at, ok := byKey[k]
		if !ok {
			at = len(values)
			byKey[k] = at
			values = append(values, Value{Text: joined(cell.Field, " ")})
		}
		values[at].Count++
		values[at].Columns = append(values[at].Columns, cell.Column)
	}
	slices.SortStableFunc(values, func(a, b Value) int { return b.Count - a.Count })
	return values
}
