package cluster

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// A Judge compares the records of one run.
type Judge struct {
	Model *match.Model
	// Traits is called many times for one record, so it should remember.
	Traits func(record int) *match.Traits
	// Answers are what people have said. Same joins, and any other verdict keeps apart.
	Answers map[Pair]match.Verdict
	// Order breaks ties. If it goes by the records' content, the order of the input changes nothing.
	Order func(a, b int) int
}

// Link judges a pair, and reports whether the link matters to [Judge.Form]: whether they are, or may be, the same.
func (j Judge) Link(a, b int) (l Link, matters bool) {
	l, isAnswered := j.answer(PairOf(a, b))
	if !isAnswered {
		l = j.byModel(l.Pair)
	}
	return l, !l.keepsApart()
}

func (j Judge) byModel(p Pair) Link {
	l := Link{Pair: p}
	l.Verdict, l.Score, l.isBarred = j.Model.Unattended(match.Examine(j.Traits(p.Low), j.Traits(p.High)))
	return l
}

func (j Judge) answer(p Pair) (l Link, isAnswered bool) {
	verdict, isAnswered := j.Answers[p]
	if l = (Link{Pair: p, Verdict: verdict, IsAnswer: true}); verdict == match.Same {
		l.Score = 1
	}
	return l, isAnswered
}

// Explain returns what speaks against a link and then what speaks for it, with the values of Low before those of High.
func (j Judge) Explain(l Link) []string {
	reasons := j.Model.Compare(j.Traits(l.Low), j.Traits(l.High)).Reasons
	if l.IsAnswer {
		return append([]string{"a person's answer"}, reasons...)
	}
	return reasons
}

// Why says why the members of a cluster belong together, and which link is the weakest.
func (j Judge) Why(c Cluster, name func(record int) string) string {
	var sentences []string
	weakest := c.Weakest()
	for _, l := range c.Links {
		note := ""
		if l == weakest && len(c.Links) > 1 {
			note = " This is the weakest link."
		}
		sentences = append(sentences, fmt.Sprintf("%s and %s (%.2f): %s.%s", name(l.Low), name(l.High), l.Score, strings.Join(j.Explain(l), "; "), note))
	}
	return strings.Join(sentences, " ")
}
