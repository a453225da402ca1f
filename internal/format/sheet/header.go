package sheet

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

const (
	// headerDepth is how many rows with text are searched for the header.
	headerDepth = 20
	// One known heading is weak evidence: it may be an item in a list. It
	// counts only this near the top.
	loneHeadingDepth = 4
)

// headings maps the key of each name and alias to the name of its column.
type headings map[string]string

func newHeadings(known []Column) headings {
	h := headings{}
	for _, column := range known {
		h[key(column.Name)] = column.Name
		for _, alias := range column.Aliases {
			h[key(alias)] = column.Name
		}
	}
	return h
}

var (
	remark = lazy.Regexp(`\s*\(\D*\)$`) // as in "Author(s)" or "ISBN (print)"
	number = lazy.Regexp(`^[\d .,Xx-]{5,}$`)
)

func key(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, remark().ReplaceAllString(heading, ""))
}

// names returns the column that each cell would be the heading of, or "".
func (h headings) names(cells []string) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = h[key(cell)]
	}
	return names
}

// find returns the index of the header and how many of its headings are known.
// That score is 0 if there is no header.
func (h headings) find(rows []Row) (at, score int) {
	for i, row := range rows[:min(len(rows), headerDepth)] {
		n := count(h.names(row.Cells), func(name string) bool { return name != "" })
		if n > score && (n > 1 || standsAsHeader(rows, i)) {
			at, score = i, n
		}
	}
	return at, score
}

// standsAsHeader reports whether row i has no data above it and a table of
// its own shape below, unlike the title "Author, Author" in a list.
func standsAsHeader(rows []Row, i int) bool {
	holdsNumber := func(r Row) bool { return slices.ContainsFunc(r.Cells, number().MatchString) }
	if i >= loneHeadingDepth || slices.ContainsFunc(rows[:i+1], holdsNumber) {
		return false
	}
	if len(rows[i].Cells) == 1 {
		return !slices.ContainsFunc(rows[:i], isWide)
	}
	return i == 0 || slices.ContainsFunc(rows[i+1:], isWide)
}

func isWide(r Row) bool {
	return len(r.Cells) > 1
}

func count[T any](list []T, matches func(T) bool) (n int) {
	for _, v := range list {
		if matches(v) {
			n++
		}
	}
	return n
}
