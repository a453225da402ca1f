package match

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// numbered is a number within a series or a scheme of document numbers.
type numbered struct {
	within  []string
	numbers []int
	key     string
	text    string
}

func numberedOf(within, number string) numbered {
	n := numbered{within: titleTerms(within), numbers: normalize.Numbers(number), key: normalize.Key(number), text: shown(number)}
	for _, word := range normalize.Words(number) {
		if roman := normalize.Roman(word); roman > 0 && len(word) > 1 {
			n.numbers = append(n.numbers, roman)
		}
	}
	return n
}

// compareNumbered looks only at numbers within the same thing. One that agrees outweighs any that do not.
func compareNumbered(a, b []numbered, agree func(x, y numbered) bool, same, different Feature) (f observation) {
	for _, x := range a {
		for _, y := range b {
			switch {
			case normalize.Overlap(x.within, y.within) < 0.8:
			case agree(x, y):
				return observation{feature: same}
			case len(x.numbers) > 0 && len(y.numbers) > 0:
				f = observation{different, x.text, y.text}
			}
		}
	}
	return f
}

func compareSeries(a, b *Traits) observation {
	within := func(some, all []int) bool {
		return len(some) > 0 && !slices.ContainsFunc(some, func(n int) bool { return !slices.Contains(all, n) })
	}
	return compareNumbered(a.series, b.series, func(x, y numbered) bool {
		return within(x.numbers, y.numbers) || within(y.numbers, x.numbers)
	}, seriesSame, seriesNumbersDiffer)
}

func compareDocuments(a, b *Traits) observation {
	return compareNumbered(a.documents, b.documents, func(x, y numbered) bool { return x.key == y.key }, documentSame, documentsDiffer)
}
