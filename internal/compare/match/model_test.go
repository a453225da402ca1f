package match

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// randomEvidence picks a level for some of the aspects.
func randomEvidence(rng *rand.Rand) Evidence {
	tr := &Traits{names: make([]name, 1)}
	e := Evidence{a: tr, b: tr}
	for i, aspect := range aspects[1:] {
		// Most pairs have a title that agrees, or no verdict but one would be tried.
		if i == 0 || rng.IntN(5) == 0 {
			e.observations = append(e.observations, observation{feature: aspect[min(rng.IntN(len(aspect)), rng.IntN(len(aspect)))].feature})
		}
	}
	return e
}

// contraryModel is fitted to labels that are the opposite of the truth.
func contraryModel(rng *rand.Rand) *Model {
	examples := make([]Example, 200)
	for i := range examples {
		e := randomEvidence(rng)
		examples[i] = Example{e, Shipped().chance(e) < 0.5}
	}
	return Shipped().Fit(examples)
}

func TestMoreAgreementNeverWeighsLess(t *testing.T) {
	for _, m := range []*Model{Priors(), Shipped(), contraryModel(rand.New(rand.NewPCG(1, 1)))} {
		for _, aspect := range aspects[1:] {
			for i, l := range aspect {
				if i > 0 && m.weight(l.feature) > m.weight(aspect[i-1].feature) {
					t.Errorf("model %s: %s weighs more than %s", m.Version, l.feature, aspect[i-1].feature)
				}
				if m.weight(l.feature)*l.prior < 0 {
					t.Errorf("model %s: %s counts for the wrong side", m.Version, l.feature)
				}
			}
		}
	}
}

func TestAScoreFitsItsVerdictAndReasonsTheirSide(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	seen := map[Verdict]bool{}
	for range 5000 {
		e := randomEvidence(rng)
		got := Shipped().Judge(e)
		seen[got.Verdict] = true
		if got.Verdict.SameEdition() != (got.Score >= sameFrom) || (got.Verdict == Possible) != (got.Score >= possibleFrom && got.Score < sameFrom) {
			t.Fatalf("%v: %s with a score of %v", e.Features(), got.Verdict, got.Score)
		}
		place := func(o observation) int { return slices.Index(got.Reasons, levelOf(o.feature).words) }
		for _, x := range e.observations {
			for _, y := range e.observations {
				if Shipped().weight(x.feature) < 0 && Shipped().weight(y.feature) > 0 && place(x) > place(y) {
					t.Fatalf("%s stands after %s in %s", x.feature, y.feature, strings.Join(got.Reasons, "; "))
				}
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("only the verdicts %v were tried", seen)
	}
}

func TestTheShippedModelWeighsEveryFeature(t *testing.T) {
	for feature := range levels() {
		if !strings.Contains(string(shippedJSON), `"`+string(feature)+`"`) {
			t.Errorf("model.json lacks %s: fit it again", feature)
		}
	}
}
