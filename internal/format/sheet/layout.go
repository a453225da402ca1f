package sheet

import (
	"cmp"
	"slices"
)

// A Layout says how the columns of a sheet are understood.
type Layout struct {
	Rows     int            `json:"rows"`
	Headed   bool           `json:"headed" doc:"Whether it has a header."`
	Guessed  bool           `json:"guessed" doc:"No column has a meaning, so each cell is judged by itself."`
	Columns  []LayoutColumn `json:"columns,omitempty" doc:"Those that hold anything."`
	Meanings []Column       `json:"meanings,omitempty" doc:"What a column can be read as."`
	Headings Headings       `json:"-"`
}

// A LayoutColumn is one column of a sheet.
type LayoutColumn struct {
	Number  int    `json:"number" doc:"From 1."`
	Name    string `json:"name" doc:"Its heading or, if that does not single it out, its number."`
	Heading string `json:"heading"`
	Example string `json:"example" doc:"Its first value."`
	Meaning string `json:"meaning" doc:"The name of one of the meanings, or none."`
}

// Layout describes the sheet as it is read.
func (s *Sheet) Layout() Layout {
	l := Layout{Rows: len(s.Rows), Headed: s.headed, Guessed: s.Columns == nil, Meanings: s.known, Headings: s.Headings}
	examples := make([]string, len(s.Headings))
	for _, row := range s.Rows {
		for at, cell := range row.Cells {
			examples[at] = cmp.Or(examples[at], cell)
		}
	}
	for at, example := range examples {
		if example == "" {
			continue
		}
		c := LayoutColumn{Number: at + 1, Name: s.Headings.Name(at), Heading: s.Headings[at], Example: example, Meaning: NotRead}
		if at < len(s.Columns) {
			c.Meaning = cmp.Or(s.Columns[at], NotRead)
		}
		l.Columns = append(l.Columns, c)
	}
	return l
}

// Unread names the columns that have no meaning, other than those that are used in another way.
func (l Layout) Unread(used []string) (names []string) {
	for _, c := range l.Columns {
		isUsed := slices.ContainsFunc(used, func(name string) bool {
			at, err := l.Headings.Find(name)
			return err == nil && at == c.Number-1
		})
		if !l.Guessed && c.Meaning == NotRead && !isUsed {
			names = append(names, c.Name)
		}
	}
	return names
}
