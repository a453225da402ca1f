package sheet

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
)

// Headings has the heading of each column, or "" where there is none.
type Headings []string

// Name returns what to call a column: its heading, or else its number.
func (h Headings) Name(at int) string {
	if found, err := h.Find(h[at]); err == nil && found == at {
		return h[at]
	}
	return strconv.Itoa(at + 1)
}

// Find returns the position of the column that has a number, from 1, or a heading.
func (h Headings) Find(name string) (int, error) {
	name = strings.TrimSpace(name)
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(h) && strconv.Itoa(n) == name {
		return n - 1, nil
	}
	for _, fold := range []func(string) string{strings.ToLower, key} {
		wanted := fold(name)
		fits := func(heading string) bool { return wanted != "" && fold(heading) == wanted }
		if n := count(h, fits); n > 1 {
			return 0, fmt.Errorf("%d columns are headed %q; name one by its number", n, name)
		} else if n == 1 {
			return slices.IndexFunc(h, fits), nil
		}
	}
	names := make([]string, len(h))
	for i, heading := range h {
		names[i] = cmp.Or(heading, strconv.Itoa(i+1))
	}
	return 0, fmt.Errorf("there is no column %q; the columns are: %s", name, cmp.Or(strings.Join(names, ", "), "none"))
}

// NotRead is the meaning of a column that is to be passed over.
const NotRead = "none"

// Choices are what a person says of a sheet. They overrule what its headings suggest.
type Choices struct {
	// Columns are written as column=meaning: a heading or number, and a [Column.Name] or [NotRead].
	Columns []string
	// Headed makes the first row the header, if no heading is known.
	Headed bool
}

func cutChoice(choice string) (column, meaning string, ok bool) {
	at := strings.LastIndex(choice, "=")
	return choice[:max(at, 0)], choice[at+1:], at > 0
}

// marks returns the known headings and those that the choices name, by which the header is found.
func (c Choices) marks(known headings) headings {
	marks := maps.Clone(known)
	for _, choice := range c.Columns {
		if column, _, _ := cutChoice(choice); strings.Trim(key(column), "0123456789") != "" {
			marks[key(column)] = column
		}
	}
	return marks
}

func (s *Sheet) choose(choices []string) error {
	known := newHeadings(s.known)
	for _, choice := range choices {
		column, meaning, ok := cutChoice(choice)
		if !ok {
			return fault.Invalid("cannot be read with %q: write it as column=meaning", choice)
		}
		at, err := s.Headings.Find(column)
		if err != nil {
			return fault.Invalid("cannot be read with %q: %v", choice, err)
		}
		name, ok := known[key(meaning)]
		if !ok && key(meaning) != NotRead {
			var names []string
			for _, c := range s.known {
				names = append(names, c.Name)
			}
			return fault.Invalid("cannot be read with %q: a column can be %s or %s", choice, strings.Join(names, ", "), NotRead)
		}
		s.Columns = append(s.Columns, make([]string, len(s.Headings)-len(s.Columns))...)
		s.Columns[at], s.chosen = name, append(s.chosen, at)
	}
	return nil
}

// IsChosen reports whether a person gave a column its meaning.
func (s *Sheet) IsChosen(at int) bool { return slices.Contains(s.chosen, at) }
