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
