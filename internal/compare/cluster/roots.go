package cluster

// Roots finds the components of more links than fit in memory. Its size grows with the records alone.
type Roots struct{ sets disjointSets }

// NewRoots returns Roots that know no record.
func NewRoots() Roots { return Roots{disjointSets{}} }

// Add puts two records into one component.
func (r Roots) Add(p Pair) { r.sets.join(p.Low, p.High) }

// All yields once each record that is in a component with another, and the record that stands for that component.
func (r Roots) All(yield func(record, root int) bool) {
	seen := map[int]bool{}
	for record := range r.sets {
		root := r.sets.root(record)
		if !yield(record, root) || !seen[root] && !yield(root, root) {
			return
		}
		seen[root] = true
	}
}
