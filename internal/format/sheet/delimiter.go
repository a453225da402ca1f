package sheet

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// oneColumn is the delimiter of a plain list, whose cells end with their line.
const oneColumn = "\n"

// The delimiters, from the one least often found in a title.
var delimiters = []string{"\t", "|", ";", ","}

// findDelimiter returns the delimiter that shows the best header or, without
// a header, the one that plainly makes a table of the text.
func findDelimiter(text string, known headings) string {
	sample := head(text)
	best, most := oneColumn, 0
	for _, delimiter := range delimiters {
		rows, _ := split(sample, delimiter) // a sample is within the limits
		at, score := known.find(rows)
		if score <= most {
			continue
		}
		if score > 1 || isRegular(rows[at:]) || isTable(sample, delimiter, rows[at:at+1]) {
			best, most = delimiter, score
		}
	}
	if most > 0 {
		return best
	}
	list, _ := split(sample, oneColumn)
	if _, score := known.find(list); score > 0 {
		return oneColumn
	}
	for _, delimiter := range delimiters {
		if rows, _ := split(sample, delimiter); isTable(sample, delimiter, rows) {
			return delimiter
		}
	}
	return oneColumn
}

// isRegular reports whether a header and several rows below it are equally wide.
func isRegular(rows []Row) bool {
	differs := func(r Row) bool { return len(r.Cells) != len(rows[0].Cells) }
	return len(rows) > 2 && isWide(rows[0]) && !slices.ContainsFunc(rows, differs)
}

// head returns the first lines of a text.
func head(text string) string {
	const size = 32 << 10
	if len(text) <= size {
		return text
	}
	return text[:strings.LastIndexByte(text[:size], '\n')+1]
}

var (
	quoted = lazy.Regexp(`"[^"]*"`)
	// As in "20,000 leagues" and "9,78E+12".
	commaInNumber = lazy.Regexp(`\b\d{1,3}(?:,\d{3})+\b|\b\d,\d+[Ee]\+|\d,00?\b`)
)

// isTable reports whether the delimiter separates columns in the given rows of a sample. A
// program writes it in every row, with no space after it; in a title it is punctuation,
// and a space follows.
func isTable(sample, delimiter string, rows []Row) bool {
	lines := strings.Split(quoted().ReplaceAllString(sample, `""`), "\n")
	parted := 0
	for _, row := range rows {
		if row.Number > len(lines) {
			break
		}
		line := commaInNumber().ReplaceAllString(lines[row.Number-1], "0")
		if strings.Count(line, delimiter) > strings.Count(line, delimiter+" ") {
			parted++
		}
	}
	return 2*parted > len(rows) || delimiter == "\t" && parted > 0
}
