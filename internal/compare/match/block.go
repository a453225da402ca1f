package match

import (
	"cmp"
	"iter"
	"slices"
)

// PairsIn yields the pairs that may be duplicates among all the records that have one key, as
// indexes into block. The order of the block changes nothing. A pair may come more than once.
func PairsIn(key uint64, block []Sketch) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		members := make([]int, len(block))
		for i := range members {
			members[i] = i
		}
		for way := range refinements {
			if !pairsAmong(key, block, members, refinements[way][:], yield) || len(block) <= maxBlock {
				return
			}
		}
	}
}

// pairsAmong refines a crowded block as an [Index] does, by the details that are left.
func pairsAmong(key uint64, block []Sketch, members []int, details []int, yield func(int, int) bool) bool {
	firsts := members
	switch {
	case len(members) <= maxBlock:
	case len(details) == 0:
		slices.SortFunc(members, func(a, b int) int { return cmp.Compare(block[a].Print, block[b].Print) })
		firsts = members[:maxBlock/8]
	default:
		for part := range runsOf(members, func(i int) uint64 { return block[i].Details[details[0]] }) {
			if !pairsAmong(key, block, part, details[1:], yield) {
				return false
			}
		}
		return true
	}
	for i, a := range firsts {
		for _, b := range members[i+1:] {
			if block[a].mayBeSame(&block[b], key) && !yield(a, b) {
				return false
			}
		}
	}
	return true
}

// runsOf sorts values by a key, and yields each run of two or more that have the same.
func runsOf[T any](values []T, key func(T) uint64) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		slices.SortFunc(values, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
		for start, end := 0, 0; start < len(values); start = end {
			for end < len(values) && key(values[end]) == key(values[start]) {
				end++
			}
			if end-start > 1 && !yield(values[start:end]) {
				return
			}
		}
	}
}

// CandidatePairs returns the pairs of [PairsIn] under every key, each once and in order, the lesser index first.
func CandidatePairs(sketches []Sketch) [][2]int {
	type posting struct {
		key    uint64
		record int
	}
	count := 0
	for i := range sketches {
		count += len(sketches[i].keys)
	}
	postings := make([]posting, 0, count)
	for i := range sketches {
		for _, key := range sketches[i].keys {
			postings = append(postings, posting{key, i})
		}
	}
	var pairs [][2]int
	var block []Sketch
	for run := range runsOf(postings, func(p posting) uint64 { return p.key }) {
		block = block[:0]
		for _, p := range run {
			block = append(block, sketches[p.record])
		}
		for i, j := range PairsIn(run[0].key, block) {
			a, b := run[i].record, run[j].record
			pairs = append(pairs, [2]int{min(a, b), max(a, b)})
		}
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	return slices.Compact(pairs)
}
