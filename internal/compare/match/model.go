package match

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"sync"
)

// Weights give each feature's share of the log odds of one edition.
type Weights map[Feature]float64

// A Model weighs evidence. It is a value: fitting makes a new one. A feature that its
// weights lack, as those of a model from an earlier release may, has the shipped weight.
type Model struct {
	// Version names the weights. It is kept with each answer that a person gives.
	Version string  `json:"version"`
	Weights Weights `json:"weights"`
}

//go:embed model.json
var shippedJSON []byte

// Shipped returns the model that comes with marcgrid. It must not be changed.
var Shipped = sync.OnceValue(func() *Model {
	m := Priors()
	if err := json.Unmarshal(shippedJSON, m); err != nil {
		panic("match: model.json is damaged: " + err.Error())
	}
	return m
})

// Priors returns the model before any fitting, with weights from cataloguing practice.
func Priors() *Model {
	m := &Model{Version: "priors", Weights: Weights{}}
	for feature, l := range levels() {
		m.Weights[feature] = l.prior
	}
	return m
}

func (m *Model) weight(f Feature) float64 {
	if w, ok := m.Weights[f]; ok {
		return w
	}
	return Shipped().Weights[f]
}

// chance is what the weights alone make of some evidence.
func (m *Model) chance(e Evidence) float64 {
	odds := m.weight(Prior)
	for _, o := range e.observations {
		odds += m.weight(o.feature)
	}
	return 1 / (1 + math.Exp(-odds))
}

// Verdict judges evidence, and scores it. The score is kept within the range of its verdict.
func (m *Model) Verdict(e Evidence) (Verdict, float64) {
	score, bar := math.Round(m.chance(e)*1000)/1000, e.bar()
	switch {
	case bar == none && score >= sameFrom && e.isOtherCarrier():
		return OtherFormat, score
	case bar == none && score >= sameFrom:
		return Same, score
	// Records that say too little to be sure of are worth a look if nothing speaks against them.
	case bar <= doubt && (score >= possibleFrom || e.isTitled() && !m.contradicts(e)):
		return Possible, min(max(score, possibleFrom), sameFrom-scoreStep)
	case e.sameWork():
		return Related, min(score, possibleFrom-scoreStep)
	}
	return Different, min(score, possibleFrom-scoreStep)
}

func (m *Model) contradicts(e Evidence) bool {
	return slices.ContainsFunc(e.observations, func(o observation) bool { return levelOf(o.feature).prior <= -1 && o.feature != titleCommon })
}

// Judge judges evidence and explains it.
func (m *Model) Judge(e Evidence) Result {
	verdict, score := m.Verdict(e)
	return Result{Verdict: verdict, Score: score, Reasons: m.reasons(e, false)}
}

// Compare judges two records.
func (m *Model) Compare(a, b *Traits) Result {
	return m.Judge(Examine(a, b))
}

// Differences returns the reasons of [Model.Judge], without those for aspects that are the same.
func (m *Model) Differences(e Evidence) []string {
	return m.reasons(e, true)
}

// reasons puts the features into words, those that count against a match first.
func (m *Model) reasons(e Evidence, onlyDifferences bool) []string {
	against, inFavour := []string{}, []string{}
	for _, o := range e.observations {
		l := levelOf(o.feature)
		if onlyDifferences && l.isAgreement {
			continue
		}
		reason := l.words
		if o.a != "" {
			reason = fmt.Sprintf("%s: %s against %s", reason, o.a, o.b)
		}
		if w := m.weight(o.feature); w < 0 || w == 0 && l.prior < 0 || l.bar != none {
			against = append(against, reason)
		} else {
			inFavour = append(inFavour, reason)
		}
	}
	if e.a.carrier != e.b.carrier {
		against = append(against, fmt.Sprintf("%s against %s", e.a.carrier, e.b.carrier))
	}
	return append(against, inFavour...)
}
