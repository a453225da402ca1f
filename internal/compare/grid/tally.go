package grid

import (
	"slices"

	"golang.org/x/text/unicode/norm"
)

// A Spelling is a text that one or more columns have.
type Spelling struct {
	Text    string `json:"text"`
	Count   int    `json:"count"`
	Columns []int  `json:"columns"`
}

func (s *Spelling) add(column int) {
	s.Count++
	s.Columns = append(s.Columns, column)
}

// A Value is something that one or more columns say. Its text is the commonest spelling.
type Value struct {
	Spelling
	Meaning  string     `json:"meaning,omitempty" doc:"What a code stands for."`
	Variants []Spelling `json:"variants,omitempty" doc:"The exact spellings, if there are several."`
}

// A vote is a cell's value. Votes with the same key agree, and one with an empty key is not counted.
type vote struct{ key, text string }

// tally puts the commonest value first, and the leftmost among equals.
func tally(cells []Cell, voteOf func(Cell) vote) []Value {
	values := []Value{}
	byKey := map[string]int{}
	for _, cell := range cells {
		v := voteOf(cell)
		if v.key == "" {
			continue
		}
		at, ok := byKey[v.key]
		if !ok {
			at = len(values)
			byKey[v.key], values = at, append(values, Value{})
		}
		values[at].add(cell.Column)
		values[at].spell(v.text, cell.Column)
	}
	for i := range values {
		v := &values[i]
		slices.SortStableFunc(v.Variants, func(a, b Spelling) int { return b.Count - a.Count })
		if v.Text = v.Variants[0].Text; len(v.Variants) == 1 {
			v.Variants = nil
		}
	}
	slices.SortStableFunc(values, func(a, b Value) int { return b.Count - a.Count })
	return values
}

func (v *Value) spell(text string, column int) {
	text = norm.NFC.String(text)
	at := slices.IndexFunc(v.Variants, func(s Spelling) bool { return s.Text == text })
	if at < 0 {
		at, v.Variants = len(v.Variants), append(v.Variants, Spelling{Text: text})
	}
	v.Variants[at].add(column)
}
