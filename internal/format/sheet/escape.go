package sheet

import "strings"

// Escape makes text safe as a cell of a CSV file: an apostrophe goes before
// what a spreadsheet would run as a formula.
func Escape(s string) string {
	if strings.IndexAny(s, "\t\r\n") == 0 || strings.IndexAny(strings.TrimSpace(s), "=+-@＝＋－＠") == 0 {
		return "'" + s
	}
	return s
}

// EscapeAll returns a row with each cell escaped.
func EscapeAll(row []string) []string {
	escaped := make([]string, len(row))
	for i, cell := range row {
		escaped[i] = Escape(cell)
	}
	return escaped
}

// Unescape undoes [Escape], for a file of ours that comes back.
func Unescape(s string) string {
	if rest, ok := strings.CutPrefix(s, "'"); ok && Escape(rest) == s {
		return rest
	}
	return s
}

// ByteOrderMark begins a CSV file, to tell Excel that the text is UTF-8.
const ByteOrderMark = "\ufeff"
