// Package cluster gathers the records of one edition and carrier.
//
// Sameness does not chain: an undated record is like every volume of a set. So a cluster
// never holds two records that a rule or a person keeps apart, and a record that fits
// two clusters joins neither until a person has chosen. Records are known by the caller's numbers.
package cluster

import (
	"cmp"
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// A Pair is two records, the lesser number first.
type Pair struct{ Low, High int }

// PairOf gives the same Pair for either order.
func PairOf(a, b int) Pair { return Pair{min(a, b), max(a, b)} }

// other returns the record of the pair that is not the given one.
func (p Pair) other(record int) int { return p.Low + p.High - record }

// A Link is the verdict on a pair.
type Link struct {
	Pair
	Verdict match.Verdict
	Score   float64
	// IsAnswer means that a person gave the verdict.
	IsAnswer bool
	// isBarred means that only a person may put the two in one cluster. It is not for storing, so Form works it out again.
	isBarred bool
}

// keepsApart reports whether the two may not be in one cluster.
func (l Link) keepsApart() bool {
	return l.Verdict != match.Same && (l.IsAnswer || l.Verdict != match.Possible)
}

// strength puts a person's word above any score.
func (l Link) strength() float64 {
	if l.IsAnswer {
		return 2
	}
	return l.Score
}

// A Cluster is two or more records of one edition and carrier.
type Cluster struct {
	// Members stand in the judge's order.
	Members []int
	// Links say why the members belong: the fewest that tie them all together, the strongest first.
	Links []Link
}

func (c Cluster) hasAnswer() bool {
	return slices.ContainsFunc(c.Links, func(l Link) bool { return l.IsAnswer })
}

// Weakest returns the link on which the cluster depends, and that is least sure.
func (c Cluster) Weakest() Link {
	return slices.MinFunc(c.Links, func(a, b Link) int { return cmp.Compare(a.strength(), b.strength()) })
}

// Certainty says how much a cluster needs a person's eye.
type Certainty string

// People have made every link of a cluster, or its weakest is strong, or that is worth a look.
const (
	Answered Certainty = "answered"
	Sure     Certainty = "sure"
	Check    Certainty = "check"
)

// sureFrom is the score from which a link is sure.
const sureFrom = 0.95

// Certainty is that of the weakest link.
func (c Cluster) Certainty() Certainty {
	switch weakest := c.Weakest(); {
	case weakest.IsAnswer:
		return Answered
	case weakest.Score >= sureFrom:
		return Sure
	}
	return Check
}

// A Doubt is a question for a person: are two clusters, or single records, one?
type Doubt struct {
	// Link is the strongest between the two.
	Link
	// Lows are the records that stand with Link.Low, itself included, and Highs those with Link.High.
	Lows, Highs []int
	Cause       Cause
}

// A Cause says why two records were not joined.
type Cause string

// The causes of doubt.
const (
	Possible     Cause = "possible"
	FitsTwo      Cause = "fits-two"
	Contradicted Cause = "contradicted"
	TooLarge     Cause = "too-large"
)

// Words returns the cause as a librarian is told it.
func (c Cause) Words() string {
	return map[Cause]string{
		Possible:     "They may be one edition.",
		FitsTwo:      "They match, but one of them also matches a record that the other does not.",
		Contradicted: "A person joined them, but one of them is already joined to a record that must stay apart from the other.",
		TooLarge:     "They match, but their cluster would have more than 300 records.",
	}[c]
}
