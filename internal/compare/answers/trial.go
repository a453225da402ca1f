package answers

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// The least that a fit needs. With less, the figures of a trial are mostly chance.
const (
	MinAnswers  = 50
	MinOfAKind  = 10
	MinFamilies = 10
)

// Folds is how many parts the answers are dealt into for a trial.
const Folds = 5

// A Tally counts answers by what they teach.
type Tally struct {
	Same    int `json:"same" doc:"Same edition, or another format."`
	NotSame int `json:"notSame" doc:"Another edition, or not this work."`
}

// Check returns a [fault.ErrInvalid] that says how many more answers a fit needs, or nil.
func (t Tally) Check() error {
	if t.Same+t.NotSame >= MinAnswers && min(t.Same, t.NotSame) >= MinOfAKind {
		return nil
	}
	more := max(MinAnswers-t.Same-t.NotSame, max(MinOfAKind-t.Same, 0)+max(MinOfAKind-t.NotSame, 0))
	return fault.Invalid("There are too few answers to learn from. It takes %d, of which at least %d say “same edition” or “another format” (you have %d), "+
		"and at least %d say “another edition” or “not this work” (you have %d). That is at least %d more.", MinAnswers, MinOfAKind, t.Same, MinOfAKind, t.NotSame, more)
}

// A Trial sets a fitted model beside the one that it started from. Each answer is
// judged by a fit that has seen neither it nor any other of its family of titles.
type Trial struct {
	Accepted int           `json:"accepted" doc:"How many of the pairs are not answers, but joins that stand unquestioned in approved editions."`
	Shipped  match.Figures `json:"shipped"`
	Fitted   match.Figures `json:"fitted"`
}

// Try fits a model to people's answers, beginning with start, and says how such a fit does on pairs that it has not seen.
//
// People overrule a join only when it is wrong, so from answers alone a model would learn
// that every join is. The joins that they have accepted are therefore fitted and tested too.
func Try(start *match.Model, given []match.Example, accepted []match.Evidence) (*match.Model, Trial, error) {
	var tally Tally
	families := map[string]bool{}
	for _, x := range given {
		if families[x.Family()] = true; x.Same {
			tally.Same++
		} else {
			tally.NotSame++
		}
	}
	if err := tally.Check(); err != nil {
		return nil, Trial{}, err
	}
	if len(families) < MinFamilies {
		return nil, Trial{}, fault.Invalid("The answers are about too few titles to test a model fairly. It takes %d titles that begin differently, and you have %d.", MinFamilies, len(families))
	}
	examples := slices.Clone(given)
	for _, join := range accepted {
		examples = append(examples, match.Example{Evidence: join, Same: true})
	}
	trial := Trial{Accepted: len(accepted), Shipped: start.Evaluate(examples)}
	for fold := range Folds {
		held, rest := match.Fold(examples, fold, Folds)
		model := start.Fit(rest)
		for _, x := range held {
			trial.Fitted.Add(model, x)
		}
	}
	return start.Fit(examples), trial, nil
}
