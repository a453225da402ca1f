package quality

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Words names elements or faults for a cataloguer. It never returns nil.
func Words[T interface{ Words() string }](things []T) []string {
	words := make([]string, len(things))
	for i, thing := range things {
		words[i] = thing.Words()
	}
	return words
}

// A Tally sums up the scores of many records. The zero Tally is ready for use.
type Tally struct {
	Records int
	points  float64
	// counts has the records for each gap and fault, by its words.
	counts map[string]int
}

// Add counts a record.
func (t *Tally) Add(s Score) {
	t.Records, t.points = t.Records+1, t.points+s.Points
	for _, e := range s.Lacks {
		t.count("lack: "+e.Words(), 1)
	}
	for _, f := range s.Faults {
		t.count("have: "+f.Words(), 1)
	}
}

// Merge counts the records of another tally.
func (t *Tally) Merge(other Tally) {
	t.Records, t.points = t.Records+other.Records, t.points+other.points
	for words, n := range other.counts {
		t.count(words, n)
	}
}

func (t *Tally) count(words string, n int) {
	if t.counts == nil {
		t.counts = map[string]int{}
	}
	t.counts[words] += n
}

// String gives the mean score, and then a line for each of the commonest gaps and faults.
func (t Tally) String() string {
	const most = 10
	lines := []string{fmt.Sprintf("Records scored: %d. Mean score: %.0f.", t.Records, t.points/float64(max(t.Records, 1)))}
	commonest := slices.SortedFunc(maps.Keys(t.counts), func(a, b string) int { return cmp.Or(t.counts[b]-t.counts[a], cmp.Compare(a, b)) })
	for _, words := range commonest[:min(most, len(commonest))] {
		lines = append(lines, fmt.Sprintf("%8d %s", t.counts[words], words))
	}
	return strings.Join(lines, "\n")
}
