package normalize

import (
	"slices"

	"github.com/hbollon/go-edlib"
)

// Alike reports whether two terms are one word, but for a slip of the typist or
// another romanisation. Numbers and short words must be equal.
func Alike(a, b string) bool {
	if a == b {
		return true
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	slips := 1 + len(b)/10
	if len(a) < 4 || len(b)-len(a) > slips || isDigit(a[0]) || isDigit(b[0]) || a[0] != b[0] && a[len(a)-1] != b[len(b)-1] {
		return false
	}
	return edlib.OSADamerauLevenshteinDistance(a, b) <= slips
}

// Shared counts the terms of a that have a like one in b.
func Shared(a, b []string) (n int) {
	for _, term := range a {
		if slices.Contains(b, term) || slices.ContainsFunc(b, func(other string) bool { return Alike(term, other) }) {
			n++
		}
	}
	return n
}

// Overlap returns the share of the shorter list's terms that the longer has, or 0 if either is empty.
func Overlap(a, b []string) float64 {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return 0
	}
	return float64(Shared(a, b)) / float64(len(a))
}
