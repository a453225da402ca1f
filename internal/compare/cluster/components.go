package cluster

// Components parts links into the sets that share no record, in the order of their first links.
// Each can be formed by itself.
func Components(links []Link) [][]Link {
	sets := disjointSets{}
	for _, l := range links {
		sets.join(l.Low, l.High)
	}
	var components [][]Link
	places := map[int]int{}
	for _, l := range links {
		root := sets.root(l.Low)
		if _, seen := places[root]; !seen {
			places[root], components = len(components), append(components, nil)
		}
		components[places[root]] = append(components[places[root]], l)
	}
	return components
}

// disjointSets maps a record to its parent. A root has no entry.
type disjointSets map[int]int

func (s disjointSets) root(record int) int {
	for {
		parent, ok := s[record]
		if !ok {
			return record
		}
		if grandparent, ok := s[parent]; ok {
			s[record] = grandparent
		}
		record = s[record]
	}
}

func (s disjointSets) join(a, b int) {
	if a, b = s.root(a), s.root(b); a != b {
		s[b] = a
	}
}
