package labelled

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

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

// A Band is the pairs whose scores lie between two bounds: their mean score, and the share that are of one edition.
type Band struct {
	From         float64
	Pairs        int
	Score, Share float64
}

// Calibration sorts the pairs into bands by their scores.
func Calibration(judged []Judged) []Band {
	bands := []Band{{From: 0}, {From: 0.2}, {From: 0.6}, {From: 0.9}}
	for _, j := range judged {
		b := &bands[0]
		for i := range bands {
			if j.Score >= bands[i].From {
				b = &bands[i]
			}
		}
		b.Pairs, b.Score = b.Pairs+1, b.Score+j.Score
		if j.Same || j.IsOtherCarrier() {
			b.Share++
		}
	}
	for i, b := range bands {
		n := float64(max(b.Pairs, 1))
		bands[i].Score, bands[i].Share = b.Score/n, b.Share/n
	}
	return bands
}

// KeyRecall indexes the records of all pairs, and counts the true pairs in which one is a candidate for the other.
func KeyRecall(pairs []Pair) (found, all int) {
	var index match.Index
	numbers := map[*marc.Record]int32{}
	for _, p := range pairs {
		if _, known := numbers[p.B]; !known {
			numbers[p.B] = int32(len(numbers))
			index.Add(match.TraitsOf(p.B))
		}
	}
	for _, p := range pairs {
		if !p.Same {
			continue
		}
		if all++; slices.Contains(index.Candidates(match.TraitsOf(p.A)), numbers[p.B]) {
			found++
		}
	}
	return found, all
}
