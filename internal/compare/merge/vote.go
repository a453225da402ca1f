package merge

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A witness is a cell that may speak about this edition, and what it says.
type witness struct {
	marc.Linked
	place  grid.Place
	column *grid.Column
	weight float64
}

// line names the act of cataloguing that a witness descends from, which its copies share.
func (w witness) line() string {
	return cmp.Or(w.column.CopyOf, w.column.ID)
}

func (w witness) ofThisEdition() bool {
	return w.column.Verdict.SameEdition()
}

// A candidate is a value and the witnesses who give it.
type candidate struct {
	witnesses []witness
	score     float64
	// shorter are the witnesses of values that this one contains.
	shorter []witness
	slip    *slip
}

// lines returns the weight of each independent witness: copies count once.
func lines(witnesses []witness) map[string]float64 {
	weights := map[string]float64{}
	for _, w := range witnesses {
		weights[w.line()] = max(weights[w.line()], w.weight)
	}
	return weights
}

func weightOf(witnesses []witness) (sum float64) {
	for _, weight := range slices.Sorted(maps.Values(lines(witnesses))) {
		sum += weight
	}
	return sum
}

// groupBy puts together the witnesses that have one key, in the order in which keys first occur.
func groupBy(witnesses []witness, keyOf func(witness) string) [][]witness {
	var groups [][]witness
	at := map[string]int{}
	for _, w := range witnesses {
		key := keyOf(w)
		if _, ok := at[key]; !ok {
			at[key], groups = len(groups), append(groups, nil)
		}
		groups[at[key]] = append(groups[at[key]], w)
	}
	return groups
}

const (
	// fullerShare is how much of its weight a value lends to one that has all its words and more.
	fullerShare = 0.7
	// scriptBonus favours a value that comes with its original script.
	scriptBonus = 1.25
	// elementBonus favours a value for each element that it has, such as a place beside the publisher.
	elementBonus = 0.1
	// slipPenalty counts against a value that seems to have a typing error.
	slipPenalty = 0.5
	// closeFrom is the runner-up's share of the winner's score from which a call is close.
	closeFrom = 0.75
)

// rank returns the values that witnesses give, the best first.
func (p *proposer) rank(witnesses []witness) []candidate {
	groups := groupBy(witnesses, func(w witness) string { return normalize.FieldKey(w.Field) })
	terms := make([][]string, len(groups))
	for i, group := range groups {
		terms[i] = normalize.Terms(group[0].Field.Text(normalize.Letters))
	}
	candidates := make([]candidate, len(groups))
	for i, group := range groups {
		c := candidate{witnesses: group}
		for j, other := range groups {
			if len(terms[j]) < len(terms[i]) && normalize.Shared(terms[j], terms[i]) == len(terms[j]) {
				c.shorter = append(c.shorter, other...)
			}
		}
		if s, ok := p.slipIn(terms[i], terms); ok {
			c.slip = &s
		}
		c.score = p.score(c)
		candidates[i] = c
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	return candidates
}

func (p *proposer) score(c candidate) float64 {
	// What a record in another language of cataloguing adds is mostly that language.
	lent := fullerShare
	if !slices.ContainsFunc(c.witnesses, func(w witness) bool { return p.rules.inOurLanguage(w.column.Record) }) {
		lent *= min(1, p.rules.Weights.OtherLanguage)
	}
	backers := slices.Clone(c.witnesses)
	for _, w := range c.shorter {
		w.weight *= lent
		backers = append(backers, w)
	}
	score := weightOf(backers) * (1 + elementBonus*float64(elements(c.witnesses[0].Field)))
	if len(c.best().Scripts) > 0 {
		score *= scriptBonus
	}
	if c.slip != nil {
		score *= slipPenalty
	}
	return score
}

// best returns the witness with the best spelling of a value: with its original
// script, in a current tag, with its diacritics and the usual indicators, from
// the weightiest record.
func (c candidate) best() witness {
	merit := func(w witness) []float64 {
		text := w.Field.Text(normalize.Letters)
		return []float64{truth(len(w.Scripts) > 0), truth(!w.Field.Is("440")), truth(!norm.NFC.IsNormalString(norm.NFD.String(text))),
			truth(!c.outvotesIndicatorsOf(w.Field)), w.weight}
	}
	return slices.MaxFunc(c.witnesses, func(a, b witness) int { return slices.Compare(merit(a), merit(b)) })
}

func (c candidate) outvotesIndicatorsOf(f marc.Field) bool {
	balance := 0
	for _, w := range c.witnesses {
		switch {
		case w.Field.Tag != f.Tag:
		case w.Field.Ind1 == f.Ind1 && w.Field.Ind2 == f.Ind2:
			balance--
		default:
			balance++
		}
	}
	return balance > 0
}

func elements(f marc.Field) int {
	codes := map[string]bool{}
	for _, s := range f.Subfields {
		if s.In(normalize.Letters) {
			codes[s.Code] = true
		}
	}
	return len(codes)
}

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

// decide proposes the best of the values that witnesses give.
func (p *proposer) decide(witnesses []witness) Proposal {
	candidates := p.rank(witnesses)
	winner := candidates[0]
	best := winner.best()
	proposal := Proposal{Linked: best.Linked, Place: best.place, Reason: p.explain(winner, witnesses)}
	total := 0.0
	for _, c := range candidates {
		total += c.score
	}
	// A value that nobody disputes is still less sure from one witness than from three.
	proposal.Confidence = math.Round(100*winner.score/(total+0.25)) / 100
	switch {
	case winner.slip != nil:
		proposal.Close = true
		proposal.Reason += fmt.Sprintf(" Check the spelling: it has %q where others have %q.", winner.slip.has, winner.slip.usual)
	case len(candidates) > 1 && candidates[1].score >= closeFrom*winner.score && !contains(winner, candidates[1]):
		proposal.Close = true
		proposal.Reason += " " + candidates[1].best().column.Label + " comes close with another value."
	}
	return proposal
}

// contains reports whether one value has all the words of another, which is then no rival.
func contains(a, b candidate) bool {
	terms := func(c candidate) []string { return normalize.Terms(c.witnesses[0].Field.Text(normalize.Letters)) }
	return normalize.Shared(terms(b), terms(a)) == len(terms(b))
}
