package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A phrase is the significant terms of a value, and the value to show.
type phrase struct {
	terms []string
	text  string
}

// shown copies text to show in a reason. A substring would keep its whole file in memory.
func shown(text string) string {
	const most = 60
	text = strings.Trim(text, " /:;,.=[]")
	count := 0
	for at := range text {
		if count++; count > most {
			return text[:at] + "…"
		}
	}
	return strings.Clone(text)
}

// orNone shows a value that is missing.
func orNone(text string) string {
	return cmp.Or(text, "none")
}

func termsOf(phrases []phrase) (terms []string) {
	for _, p := range phrases {
		terms = append(terms, p.terms...)
	}
	return terms
}

var umlauts = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")

// withoutUmlauts makes ue one with ü, whose dots have been folded away.
func withoutUmlauts(terms []string) []string {
	for i, term := range terms {
		for at := 1; at < len(term); at++ {
			if term[at] == 'e' && (term[at-1] == 'a' || term[at-1] == 'o' || term[at-1] == 'u') {
				terms[i] = umlauts.Replace(term)
				break
			}
		}
	}
	return terms
}

func shareAny[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(v T) bool { return slices.Contains(b, v) })
}

// lacking returns the terms that others lack. A term may be misspelt there, or be a part of a compound, or be made of several.
func lacking(terms, others []string) (lacked []string) {
	joined := ""
	for _, term := range terms {
		if slices.Contains(others, term) || slices.ContainsFunc(others, func(other string) bool { return normalize.Alike(term, other) }) {
			continue
		}
		if joined == "" {
			joined = strings.Join(others, "")
		}
		if len(term) < 4 || normalize.IsNumber(term) || !strings.Contains(joined, term) {
			lacked = append(lacked, term)
		}
	}
	return lacked
}

// isCutShort reports whether two terms are one word, of which either may be abbreviated or inflected.
func isCutShort(a, b string) bool {
	n := min(len(a), len(b))
	return n >= 3 && a[:n] == b[:n] && !normalize.IsNumber(a) || n >= 6 && a[:n-1] == b[:n-1] || normalize.Alike(a, b) || isTransposed(a, b)
}

// isTransposed reports whether two words differ only in the order of two letters, as Putman does from Putnam.
func isTransposed(a, b string) bool {
	if len(a) != len(b) || len(a) < 6 || a[:3] != b[:3] {
		return false
	}
	var at []int
	for i := range len(a) {
		if a[i] != b[i] {
			at = append(at, i)
		}
	}
	return len(at) == 2 && at[1]-at[0] <= 2 && a[at[0]] == b[at[1]] && a[at[1]] == b[at[0]]
}

// abbreviatedOverlap is [normalize.Overlap] for names whose words may be cut
// short, inflected, compounded or given by their initials.
func abbreviatedOverlap(a, b []string) float64 {
	if len(a) == len(b) {
		return max(abbreviatedShare(a, b), abbreviatedShare(b, a))
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	return abbreviatedShare(a, b)
}

// abbreviatedShare returns how much of a is in b, from 0 to 1.
func abbreviatedShare(a, b []string) float64 {
	var initials strings.Builder
	for _, term := range b {
		initials.WriteByte(term[0])
	}
	found := 0
	for _, term := range a {
		isIn := func(other string) bool {
			return isCutShort(term, other) || min(len(term), len(other)) >= 5 && (strings.Contains(other, term) || strings.Contains(term, other))
		}
		if slices.ContainsFunc(b, isIn) || len(term) >= 3 && strings.Contains(initials.String(), term) {
			found++
		}
	}
	return float64(found) / float64(max(len(a), 1))
}

func differ(feature Feature, a, b string) observation {
	if a == "" || b == "" || a == b {
		return observation{}
	}
	return observation{feature, a, b}
}

func distance(a, b int) int { return max(a-b, b-a) }
