package format

import "fmt"

// maxPerCause is how many warnings of one cause are shown.
const maxPerCause = 10

// A Tally keeps thousands of warnings from burying each other: it lets the first
// few of each cause through and counts the rest. The zero Tally is ready for use.
type Tally struct {
	counts map[string]int
	causes []string
}

// Admit counts a warning, and reports whether it should be shown.
func (t *Tally) Admit(w Warning) bool {
	if t.counts == nil {
		t.counts = map[string]int{}
	}
	if t.counts[w.Cause]++; t.counts[w.Cause] == maxPerCause+1 {
		t.causes = append(t.causes, w.Cause)
	}
	return t.counts[w.Cause] <= maxPerCause
}

// Summary returns a line for each cause of which some warnings were not shown.
func (t *Tally) Summary() []string {
	var lines []string
	for _, cause := range t.causes {
		lines = append(lines, fmt.Sprintf("%d more records: %s", t.counts[cause]-maxPerCause, cause))
	}
	return lines
}
