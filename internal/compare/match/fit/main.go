// Fit fits the weights of package match to labelled pairs of records, and prints
// cross-validated figures. Each line of its input is
//
//	{"id": "...", "a": RECORD, "b": RECORD, "same": true, "kind": "..."}
//
// Pairs whose kind has the word "carrier" are one edition in two carriers; they
// are fitted as matches and scored apart.
package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"maps"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const folds = 10

type pair struct {
	ID, Kind string
	A, B     *marc.Record
	Same     bool
	evidence match.Evidence
}

func (p pair) otherCarrier() bool { return strings.Contains(p.Kind, "carrier") }

func main() {
	out := flag.String("o", "", "write the weights fitted on all pairs to this `file`")
	mistakes := flag.Bool("mistakes", false, "list the pairs that cross-validation gets wrong")
	flag.Parse()
	pairs, err := read(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	verdicts := make([]match.Verdict, len(pairs))
	for fold := range folds {
		var training []pair
		for i, p := range pairs {
			if i%folds != fold {
				training = append(training, p)
			}
		}
		weights := fit(training)
		for i := fold; i < len(pairs); i += folds {
			verdicts[i] = pairs[i].evidence.Verdict(weights)
		}
	}
	report(pairs, verdicts, *mistakes)
	if *out != "" {
		weights, _ := json.MarshalIndent(fit(pairs), "", "  ") // numbers always marshal
		if err := os.WriteFile(*out, append(weights, '\n'), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

func read(path string) (pairs []pair, err error) {
	data, err := os.ReadFile(path)
	for line := range bytes.Lines(data) {
		var p pair
		if err := json.Unmarshal(line, &p); err != nil {
			return nil, fmt.Errorf("%s: line %d: %w", path, len(pairs)+1, err)
		}
		p.evidence = match.Examine(match.TraitsOf(p.A), match.TraitsOf(p.B))
		pairs = append(pairs, p)
	}
	return pairs, err
}

// fit is logistic regression by gradient descent, with each weight drawn towards
// its prior and kept on the prior's side of zero. The pairs were chosen for
// their like titles, and left alone would teach that a shared title counts against.
func fit(pairs []pair) match.Weights {
	const (
		rounds = 600
		step   = 0.004
		pull   = 1.5
	)
	priors, weights := match.Priors(), match.Priors()
	for range rounds {
		slope := match.Weights{}
		for _, p := range pairs {
			miss := p.evidence.Score(weights)
			if p.Same || p.otherCarrier() {
				miss--
			}
			for _, feature := range p.evidence.Features() {
				slope[feature] += miss
			}
		}
		for feature, prior := range priors {
			if weights[feature] -= step * (slope[feature] + pull*(weights[feature]-prior)); weights[feature]*prior < 0 {
				weights[feature] = 0
			}
		}
	}
	for feature, w := range weights {
		weights[feature] = math.Round(w*100) / 100
	}
	return weights
}

func report(pairs []pair, verdicts []match.Verdict, mistakes bool) {
	var hits, falseHits, misses float64
	right, all := map[string]int{}, map[string]int{}
	for i, p := range pairs {
		correct := verdicts[i].SameEdition() == p.Same
		switch {
		case p.otherCarrier():
			correct = verdicts[i] == match.OtherFormat
		case correct && p.Same:
			hits++
		case p.Same:
			misses++
		case !correct:
			falseHits++
		}
		if all[p.Kind]++; correct {
			right[p.Kind]++
		} else if mistakes {
			fmt.Println(p.ID, p.Kind, verdicts[i], strings.Join(p.evidence.Result().Reasons, "; "))
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(all)) {
		fmt.Printf("%-26s %4d of %4d right\n", kind, right[kind], all[kind])
	}
	fmt.Printf("%d folds: precision %.3f, recall %.3f, F1 %.3f\n", folds, hits/(hits+falseHits), hits/(hits+misses), 2*hits/(2*hits+falseHits+misses))
}
