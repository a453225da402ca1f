package normalize

import (
	"math/bits"
	"slices"

	"github.com/hbollon/go-edlib"
)

// EditDistance counts the typos that turn a into b. A typo adds, drops or changes
// one character, or swaps two neighbours.
func EditDistance(a, b string) int {
	return edlib.OSADamerauLevenshteinDistance(a, b)
}

// Closest returns the known word that is most like the typed one, for "did you
// mean". It returns "" if none reaches minSimilarity, which runs from 0 to 1 for equal words.
func Closest(typed string, known []string, minSimilarity float32) string {
	word, _ := edlib.FuzzySearchThreshold(typed, known, minSimilarity, edlib.OSADamerauLevenshtein) // only an unknown algorithm fails
	return word
}

// Alike reports whether two terms are the same word, allowing for a typo or
// another romanisation. Numbers and short words must be equal.
func Alike(a, b string) bool {
	if a == b {
		return true
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	maxTypos := 1 + len(b)/10
	if len(a) < 4 || len(b)-len(a) > maxTypos || isDigit(a[0]) || isDigit(b[0]) || a[0] != b[0] && a[len(a)-1] != b[len(b)-1] {
		return false
	}
	return lettersApart(a, b) <= 2*maxTypos && EditDistance(a, b) <= maxTypos
}

// lettersApart counts the letters that only one of two words has. A typo makes at most
// two, so this rules out most pairs far sooner than [EditDistance].
func lettersApart(a, b string) int {
	var x, y uint64
	for _, r := range a {
		x |= 1 << (r & 63)
	}
	for _, r := range b {
		y |= 1 << (r & 63)
	}
	return bits.OnesCount64(x ^ y)
}

// Shared counts the terms of a that are [Alike] to a term of b.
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

// IsSubsequence reports whether long has all the items of short, in their order.
func IsSubsequence[T comparable](short, long []T) bool {
	for _, item := range long {
		if len(short) > 0 && short[0] == item {
			short = short[1:]
		}
	}
	return len(short) == 0
}
