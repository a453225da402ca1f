package cluster

import (
	"cmp"
	"maps"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

const (
	// maxMembers bounds a cluster, since every two of its members are compared. [TooLarge] names it.
	maxMembers = 300
	// maxRivals is how many of a record's strongest links are tried against each other.
	maxRivals = 40
)

// A forming holds the state of [Judge.Form].
type forming struct {
	Judge
	// known holds every pair that has been judged.
	known map[Pair]Link
	// groups gives each record that has been joined its cluster.
	groups map[int]*Cluster
	// causes says why a link of two matching records was not followed.
	causes map[Pair]Cause
}

// Form makes clusters of the records that links name, and lists what a person should decide.
// People's answers take the place of the links' verdicts.
func (j Judge) Form(links []Link) (clusters []Cluster, doubts []Doubt) {
	f := &forming{Judge: j, known: make(map[Pair]Link, len(links)), groups: map[int]*Cluster{}, causes: map[Pair]Cause{}}
	for _, l := range links {
		if answer, isAnswered := j.answer(l.Pair); isAnswered {
			l = answer
		}
		f.known[l.Pair] = l
	}
	links = slices.DeleteFunc(slices.SortedFunc(maps.Values(f.known), f.strongestFirst), Link.keepsApart)
	maps.DeleteFunc(f.known, func(_ Pair, l Link) bool { return l.Verdict == match.Possible })
	// Rules go first. Otherwise a person's "no" to a record in doubt would unsettle the cluster that it was offered to.
	f.withholdRivals(links, false)
	f.withholdRivals(links, true)
	for _, l := range links {
		if f.isFollowed(l) {
			f.join(l)
		}
	}
	return f.clusters(), f.doubts(links)
}

func (f *forming) strongestFirst(a, b Link) int {
	if order := cmp.Compare(b.strength(), a.strength()); order != 0 {
		return order
	}
	x, y := f.inOrder(a.Pair), f.inOrder(b.Pair)
	return slices.CompareFunc(x[:], y[:], f.compare)
}

func (f *forming) inOrder(p Pair) [2]int {
	if f.compare(p.Low, p.High) > 0 {
		return [2]int{p.High, p.Low}
	}
	return [2]int{p.Low, p.High}
}

func (f *forming) compare(a, b int) int {
	if a == b {
		return 0
	}
	return cmp.Or(f.Order(a, b), cmp.Compare(a, b))
}

func (f *forming) link(a, b int) Link {
	l, ok := f.known[PairOf(a, b)]
	if !ok {
		l, _ = f.Link(a, b)
		f.known[l.Pair] = l
	}
	return l
}

func (f *forming) isFollowed(l Link) bool {
	return l.Verdict == match.Same && f.causes[l.Pair] == ""
}

// withholdRivals leaves to a person the links of a record to two others that are kept apart, by rules or by an answer.
func (f *forming) withholdRivals(links []Link, byAnswer bool) {
	around := map[int][]Link{}
	for _, l := range links {
		for _, record := range []int{l.Low, l.High} {
			if f.isFollowed(l) && len(around[record]) < maxRivals {
				around[record] = append(around[record], l)
			}
		}
	}
	for record, its := range around {
		for i, a := range its {
			for _, b := range its[i+1:] {
				between := f.link(a.other(record), b.other(record))
				if between.IsAnswer == byAnswer && (between.keepsApart() || between.isBarred && f.matches(a) && f.matches(b)) {
					f.withholdUnlessDecisive(a, b)
					f.withholdUnlessDecisive(b, a)
				}
			}
		}
	}
}

// matches reports whether two records match whatever people have said. To answer a link that was
// withheld is to choose it over its rival, whereas to join a mere possibility says nothing against other links.
func (f *forming) matches(l Link) bool {
	return !l.IsAnswer || f.byModel(l.Pair).Verdict == match.Same
}

// withholdUnlessDecisive lets a link stand against its rival if a person made it, or if it alone has a record number behind it.
func (f *forming) withholdUnlessDecisive(l, rival Link) {
	isNumbered := func(l Link) bool { return f.Traits(l.Low).SharesRecordNumber(f.Traits(l.High)) }
	if !l.IsAnswer && (rival.IsAnswer || !isNumbered(l) || isNumbered(rival)) {
		f.causes[l.Pair] = FitsTwo
	}
}

func (f *forming) groupOf(record int) *Cluster {
	if f.groups[record] == nil {
		f.groups[record] = &Cluster{Members: []int{record}}
	}
	return f.groups[record]
}

func (f *forming) join(l Link) {
	a, b := f.groupOf(l.Low), f.groupOf(l.High)
	switch {
	case a == b:
	case len(a.Members)+len(b.Members) > maxMembers:
		f.causes[l.Pair] = TooLarge
	case !f.areApart(a, b) && (l.IsAnswer || a.hasAnswer() || b.hasAnswer() || !f.areBarred(a, b)):
		a.Members, a.Links = append(a.Members, b.Members...), append(append(a.Links, b.Links...), l)
		for _, record := range b.Members {
			f.groups[record] = a
		}
	case l.IsAnswer:
		f.causes[l.Pair] = Contradicted
	default:
		f.causes[l.Pair] = FitsTwo
	}
}

func (f *forming) areApart(a, b *Cluster) bool {
	return anyPair(a, b, func(x, y int) bool { return f.link(x, y).keepsApart() })
}

func (f *forming) areBarred(a, b *Cluster) bool {
	return anyPair(a, b, func(x, y int) bool { return f.link(x, y).isBarred })
}

func anyPair(a, b *Cluster, is func(x, y int) bool) bool {
	return slices.ContainsFunc(a.Members, func(x int) bool {
		return slices.ContainsFunc(b.Members, func(y int) bool { return is(x, y) })
	})
}

func (f *forming) clusters() (clusters []Cluster) {
	for record, c := range f.groups {
		if len(c.Members) > 1 && record == c.Links[0].Low {
			clusters = append(clusters, Cluster{slices.SortedFunc(slices.Values(c.Members), f.compare), slices.SortedFunc(slices.Values(c.Links), f.strongestFirst)})
		}
	}
	slices.SortFunc(clusters, func(a, b Cluster) int { return f.compare(a.Members[0], b.Members[0]) })
	return clusters
}

// doubts returns the strongest link between each two clusters that a person could join.
func (f *forming) doubts(links []Link) (doubts []Doubt) {
	asked := map[Pair]bool{}
	for _, l := range links {
		a, b := f.groupOf(l.Low), f.groupOf(l.High)
		sides := PairOf(a.Members[0], b.Members[0])
		if a == b || asked[sides] {
			continue
		}
		asked[sides] = true
		if cause := cmp.Or(f.causes[l.Pair], Possible); !f.isSettled(a, b, cause) {
			doubts = append(doubts, Doubt{l, a.Members, b.Members, cause})
		}
	}
	return doubts
}

// isSettled reports whether there is nothing to ask about two clusters.
func (f *forming) isSettled(a, b *Cluster, cause Cause) bool {
	isParted := func(x, y int) bool {
		l, isAnswered := f.answer(PairOf(x, y))
		return isAnswered && l.keepsApart()
	}
	switch {
	case cause == Contradicted:
		return false
	case anyPair(a, b, isParted):
		return true
	case cause == TooLarge:
		return false
	}
	// Whoever has joined a record to one of its two clusters has spoken about the other as well.
	return (cause == Possible || a.hasAnswer() || b.hasAnswer()) && f.areApart(a, b)
}
