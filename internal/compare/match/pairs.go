package match

import (
	"iter"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
)

// A Pair is the result of comparing two records, with their indexes in the slices they came from.
type Pair struct {
	Result
	Left, Right int
}

// PairsWithin yields the pairs of records that are, or may be, the same edition.
// If related is set it also yields other editions of the same work. Each pair
// comes once, with Left less than Right, ordered by Right and then by Left.
func (m *Model) PairsWithin(records []*Traits, related bool) iter.Seq[Pair] {
	index := indexOf(records)
	return inParallel(len(records), func(right int) (pairs []Pair) {
		for _, left := range index.Candidates(records[right]) {
			if int(left) >= right {
				break
			}
			if result, ok := m.compareCandidates(records[left], records[right], related); ok {
				pairs = append(pairs, Pair{result, int(left), right})
			}
		}
		return pairs
	})
}

// PairsBetween is [Model.PairsWithin] for pairs of one record from left and one from
// right, ordered by Left and then by Right.
func (m *Model) PairsBetween(left, right []*Traits, related bool) iter.Seq[Pair] {
	index := indexOf(right)
	return inParallel(len(left), func(i int) (pairs []Pair) {
		for _, j := range index.Candidates(left[i]) {
			if result, ok := m.compareCandidates(left[i], right[j], related); ok {
				pairs = append(pairs, Pair{result, i, int(j)})
			}
		}
		return pairs
	})
}

// PairsByPosition compares the nth record of left with the nth of right, and
// yields every pair whatever its verdict. The slices must have the same length.
func (m *Model) PairsByPosition(left, right []*Traits) iter.Seq[Pair] {
	return inParallel(len(left), func(i int) []Pair {
		return []Pair{{m.Compare(left[i], right[i]), i, i}}
	})
}

func indexOf(records []*Traits) *Index {
	var index Index
	for _, r := range records {
		index.Add(r)
	}
	return &index
}

// compareCandidates reports whether a pair is worth listing. Most are not, so
// the reasons are put into words only for those that are.
func (m *Model) compareCandidates(a, b *Traits, related bool) (Result, bool) {
	evidence := Examine(a, b)
	if verdict, _ := m.Verdict(evidence); verdict == Different || verdict == Related && !related {
		return Result{}, false
	}
	return m.Judge(evidence), true
}

// inParallel calls pairsOf for 0 to n-1 on all cores, and yields the pairs in that order.
func inParallel(n int, pairsOf func(i int) []Pair) iter.Seq[Pair] {
	const chunk = 200 // records for one goroutine
	starts := func(yield func(int) bool) {
		for start := 0; start < n && yield(start); {
			start += chunk
		}
	}
	chunks := parallel.Map(starts, func(start int) (pairs []Pair) {
		for i := start; i < min(start+chunk, n); i++ {
			pairs = append(pairs, pairsOf(i)...)
		}
		return pairs
	})
	return func(yield func(Pair) bool) {
		for pairs := range chunks {
			for _, pair := range pairs {
				if !yield(pair) {
					return
				}
			}
		}
	}
}
