package normalize

import "strings"

// OneLine trims text and replaces each run of white space, line breaks included, with one space.
func OneLine(text string) string {
	return strings.Join(strings.Fields(text), " ")
}
