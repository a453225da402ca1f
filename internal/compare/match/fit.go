package match

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"slices"
)

// An Example is a pair of records, and whether they are of one edition, in any carrier.
type Example struct {
	Evidence
	Same bool
}

// Family returns a key for the title of a pair. Pairs of one family resemble each
// other, so a fair test keeps each family wholly in or out of the fit.
func (e Evidence) Family() string {
	return min(e.a.family(), e.b.family())
}

// Fold deals examples into n parts by family, and returns part i and all the others.
func Fold(examples []Example, i, n int) (held, rest []Example) {
	for _, x := range examples {
		if int(crc32.ChecksumIEEE([]byte(x.Family())))%n == i {
			held = append(held, x)
		} else {
			rest = append(rest, x)
		}
	}
	return held, rest
}

// Fit returns a model fitted to examples by logistic regression. Each weight is drawn
// towards m's, and moves only as far as the examples demand. It stays on its side
// of zero, and more agreement in an aspect never weighs less.
func (m *Model) Fit(examples []Example) *Model {
	const (
		rounds = 400
		// pull is how many examples' worth of belief the starting weights have.
		pull = 1.5
	)
	features := slices.Sorted(maps.Keys(levels()))
	start, weights := make([]float64, len(features)), make([]float64, len(features))
	for i, f := range features {
		start[i], weights[i] = m.weight(f), m.weight(f)
	}
	rows := rowsOf(examples, features)
	for range rounds {
		slope, curve := make([]float64, len(weights)), make([]float64, len(weights))
		for _, r := range rows {
			odds := 0.0
			for _, i := range r.features {
				odds += weights[i]
			}
			chance := 1 / (1 + math.Exp(-odds))
			for _, i := range r.features {
				slope[i] += r.weight * (chance - r.label)
				// All of a row's weights move at once, so each takes only its share of the step.
				curve[i] += r.weight * max(chance*(1-chance), 0.02) * float64(len(r.features)) / 2
			}
		}
		for i := range weights {
			curve[i] += pull
			weights[i] -= (slope[i] + pull*(weights[i]-start[i])) / curve[i]
		}
		constrain(weights, curve, features)
	}
	fitted := &Model{Weights: Weights{}}
	for i, f := range features {
		fitted.Weights[f] = math.Round(weights[i]*100)/100 + 0 // and not -0
	}
	text, _ := json.Marshal(fitted.Weights) // numbers always marshal
	fitted.Version = fmt.Sprintf("%x", sha256.Sum256(text))[:8]
	return fitted
}

// A row is an example as the fit sees it.
type row struct {
	features      []int
	label, weight float64
}

// rowsOf makes the pairs of a large family count for less, as they say one thing many times.
func rowsOf(examples []Example, features []Feature) []row {
	sizes := map[string]float64{}
	for _, x := range examples {
		sizes[x.Family()]++
	}
	rows := make([]row, len(examples))
	for i, x := range examples {
		rows[i].weight = 1 / math.Sqrt(sizes[x.Family()])
		if x.Same {
			rows[i].label = 1
		}
		for _, f := range x.Features() {
			at, _ := slices.BinarySearch(features, f)
			rows[i].features = append(rows[i].features, at)
		}
	}
	return rows
}

// constrain puts each aspect's weights in order by pooling those that are not, and each on its side of zero.
func constrain(weights, firmness []float64, features []Feature) {
	type pool struct {
		members         []int
		value, firmness float64
	}
	for _, aspect := range aspects {
		var pools []pool
		for _, l := range aspect {
			i, _ := slices.BinarySearch(features, l.feature)
			next := pool{[]int{i}, weights[i], firmness[i]}
			for len(pools) > 0 && pools[len(pools)-1].value < next.value {
				last := pools[len(pools)-1]
				total := last.firmness + next.firmness
				next, pools = pool{append(last.members, next.members...), (last.value*last.firmness + next.value*next.firmness) / total, total}, pools[:len(pools)-1]
			}
			pools = append(pools, next)
		}
		for _, p := range pools {
			for _, i := range p.members {
				if weights[i] = p.value; p.value*levelOf(features[i]).prior < 0 && features[i] != Prior {
					weights[i] = 0
				}
			}
		}
	}
}

// Figures say how well a model judges some examples.
type Figures struct {
	Pairs int `json:"pairs"`
	// Hits, WrongJoins and Misses count the pairs that are rightly and wrongly called one edition, and wrongly not.
	Hits       int `json:"hits"`
	WrongJoins int `json:"wrongJoins"`
	Misses     int `json:"misses"`
	// SquaredError is the sum of the squares of how far each score is from its label.
	SquaredError float64 `json:"-"`
}

// Add counts one more pair, as a model judges it.
func (f *Figures) Add(m *Model, x Example) {
	verdict, score := m.Verdict(x.Evidence)
	switch f.Pairs++; {
	case x.Same && verdict.SameEdition():
		f.Hits++
	case x.Same:
		f.Misses++
	case verdict.SameEdition():
		f.WrongJoins++
	}
	if x.Same {
		score = 1 - score
	}
	f.SquaredError += score * score
}

// Evaluate returns a model's figures on some examples.
func (m *Model) Evaluate(examples []Example) (f Figures) {
	for _, x := range examples {
		f.Add(m, x)
	}
	return f
}

// Precision is the share of the joins that are right.
func (f Figures) Precision() float64 { return ratio(f.Hits, f.Hits+f.WrongJoins) }

// Recall is the share of the true pairs that are joined.
func (f Figures) Recall() float64 { return ratio(f.Hits, f.Hits+f.Misses) }

// F1 is the harmonic mean of precision and recall.
func (f Figures) F1() float64 { return ratio(2*f.Hits, 2*f.Hits+f.WrongJoins+f.Misses) }

// Brier is the mean squared error of the scores. Lower is better.
func (f Figures) Brier() float64 { return f.SquaredError / float64(max(f.Pairs, 1)) }

// ratio is 1 if there was nothing to get wrong.
func ratio(part, whole int) float64 {
	if whole == 0 {
		return 1
	}
	return float64(part) / float64(whole)
}
