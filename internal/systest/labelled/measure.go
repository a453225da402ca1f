package labelled

import "github.com/marcgrid/marcgrid/internal/compare/match"

// Folds is how many parts the pairs are dealt into for cross-validation.
const Folds = 10

// A Judged pair has the verdict of a model that was fitted without its family of titles.
type Judged struct {
	Pair
	match.Result
}

// CrossValidate judges each pair by a model that has not seen its family, and returns the model fitted to them all.
func CrossValidate(pairs []Pair) ([]Judged, *match.Model) {
	examples := make([]match.Example, len(pairs))
	for i, p := range pairs {
		examples[i] = p.Example()
	}
	judged := make([]Judged, len(pairs))
	for fold := range Folds {
		_, rest := match.Fold(examples, fold, Folds)
		model := match.Priors().Fit(rest)
		for i, x := range examples {
			if held, _ := match.Fold(examples[i:i+1], fold, Folds); len(held) > 0 {
				judged[i] = Judged{pairs[i], model.Judge(x.Evidence)}
			}
		}
	}
	return judged, match.Priors().Fit(examples)
}

// IsRight reports whether a pair is called the same if it is, and only then.
func (j Judged) IsRight() bool {
	return j.Same == (j.Verdict == match.Same)
}

// Figures counts the pairs that pass a test. Only the verdict same counts as a join.
func Figures(judged []Judged, test func(Pair) bool) (f match.Figures) {
	for _, j := range judged {
		if !test(j.Pair) {
			continue
		}
		switch f.Pairs++; {
		case j.Same && j.IsRight():
			f.Hits++
		case j.Same:
			f.Misses++
		case !j.IsRight():
			f.WrongJoins++
		}
		miss := j.Score
		if j.Same || j.IsOtherCarrier() {
			miss = 1 - j.Score
		}
		f.SquaredError += miss * miss
	}
	return f
}
