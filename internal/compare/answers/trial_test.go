package answers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// examples are pairs of like records, of so many titles.
func examples(same, notSame, titles int) (list []match.Example) {
	for i := range same + notSame {
		traits := match.TraitsOf(marc.MustParse(fmt.Sprintf("100 1# $a Zola, Émile\n245 10 $a Contes%c choisis\n260 ## $c 1880", 'a'+i%titles)))
		list = append(list, match.Example{Evidence: match.Examine(traits, traits), Same: i < same})
	}
	return list
}

func TestTooFewAnswersAreRefused(t *testing.T) {
	for want, given := range map[string][]match.Example{
		"at least 1 more":  examples(25, 24, 20),
		"at least 7 more":  examples(3, 90, 20),
		"at least 10 more": examples(45, 0, 20),
		"and you have 9":   examples(30, 30, 9),
	} {
		if _, _, err := answers.Try(match.Shipped(), given, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTrialJudgesEachAnswerByAFitWithoutItsFamily(t *testing.T) {
	// All the noes are of one title, and outweigh the rest. Only a fit that has seen them says no.
	given := append(examples(10, 0, 10), examples(0, 400, 1)...)
	model, trial, err := answers.Try(undecided(), given, nil)
	if err != nil {
		t.Fatal(err)
	}
	if seen := model.Evaluate(given); seen.WrongJoins != 0 || trial.Fitted.WrongJoins != 400 || trial.Fitted.Pairs != len(given) {
		t.Errorf("on what it has seen: %+v; held out: %+v", seen, trial.Fitted)
	}
}

func TestAcceptedJoinsOutweighAFewOverruledOnes(t *testing.T) {
	given, accepted := examples(10, 40, 20), []match.Evidence{}
	for _, x := range examples(1000, 0, 20) {
		accepted = append(accepted, x.Evidence)
	}
	_, alone, _ := answers.Try(undecided(), given, nil)
	_, both, err := answers.Try(undecided(), given, accepted)
	if err != nil || alone.Fitted.Hits != 0 || both.Fitted.Hits != 1010 || both.Accepted != 1000 {
		t.Errorf("answers alone: %+v; with accepted joins: %+v, %v", alone, both, err)
	}
}

// undecided is a model to which no feature means anything, so that only the fit decides.
func undecided() *match.Model {
	m := match.Priors()
	for feature := range m.Weights {
		m.Weights[feature] = 0
	}
	return m
}
