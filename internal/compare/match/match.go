// Package match says whether two records describe one edition, and why.
//
// It compares them aspect by aspect. Each aspect has an outcome, such as "same
// publisher", with a weight; an aspect that either record lacks has none. The
// weights add up to the log odds of a match. docs/matching.md has the method.
package match

import (
	"fmt"
	"math"
	"slices"
)

// A Verdict is how two records are related.
type Verdict string

// The verdicts.
const (
	Same Verdict = "same"
	// OtherFormat is the same edition in another carrier: print, scan or microform.
	OtherFormat Verdict = "other-format"
	Possible    Verdict = "possible"
	// Related is another edition of the work.
	Related   Verdict = "related"
	Different Verdict = "different"
)

// SameEdition reports whether the verdict is of one edition, in any carrier.
func (v Verdict) SameEdition() bool {
	return v == Same || v == OtherFormat
}

// A Result is the judgment of two records.
type Result struct {
	Verdict Verdict `json:"verdict" enum:"same,other-format,possible,related,different"`
	// Score is the estimated chance that they are of one edition.
	Score   float64  `json:"score"`
	Reasons []string `json:"reasons" doc:"What speaks against first, then what speaks for."`
}

// The scores from which a pair is the same edition, and possibly so.
const (
	sameFrom     = 0.6
	possibleFrom = 0.2
)

// An Outcome is how one aspect of two records compares.
type Outcome string

// A finding is an outcome, with the two values if they are worth showing.
type finding struct {
	outcome Outcome
	a, b    string
}

var aspects = []func(a, b *Traits) finding{
	compareNames, compareDates, comparePlaces, comparePublishers,
	compareEditions, comparePages, compareVolumes, compareHeights, compareSeries, compareDocuments, compareLanguages,
	compareKinds, compareRecordNumbers, compareISBNs,
}

// Evidence is the outcome of every aspect that both records speak of.
type Evidence struct {
	findings []finding
	a, b     *Traits
}

// Examine compares two records.
func Examine(a, b *Traits) Evidence {
	findings := slices.Grow(compareTitles(a, b), len(aspects))
	for _, compare := range aspects {
		findings = append(findings, compare(a, b))
	}
	return Evidence{a: a, b: b, findings: slices.DeleteFunc(findings, func(f finding) bool { return f.outcome == "" })}
}

// Outcomes returns what is weighed, starting with [Prior].
func (e Evidence) Outcomes() []Outcome {
	outcomes := []Outcome{Prior}
	for _, f := range e.findings {
		outcomes = append(outcomes, f.outcome)
	}
	return outcomes
}

func (e Evidence) has(outcomes ...Outcome) bool {
	return slices.ContainsFunc(e.findings, func(f finding) bool { return slices.Contains(outcomes, f.outcome) })
}

// Score returns the chance of one edition under some weights.
func (e Evidence) Score(w Weights) float64 {
	odds := w[Prior]
	for _, f := range e.findings {
		odds += w[f.outcome]
	}
	return 1 / (1 + math.Exp(-odds))
}

// Verdict judges the evidence under some weights. Where the labelled pairs are
// silent or biased, rules have the last word.
func (e Evidence) Verdict(w Weights) Verdict {
	score := e.Score(w)
	titled := e.has(titleSame, titleShortened, titleClose, titleVariant, titleBegins)
	// Another subtitle may be a cataloguer's slip, or the only thing that tells two reports apart.
	titled = titled || e.has(titleProperSame) && (e.has(documentSame, seriesSame, isbnSame) || e.has(nameSame) && e.a.names[0].IsPersonal())
	doubtful := (!titled || e.has(vetoes...)) && !e.has(recordNumberSame) || e.has(titleDifferent)
	switch {
	case score >= sameFrom && !doubtful && e.a.carrier != e.b.carrier:
		return OtherFormat
	case score >= sameFrom && !doubtful:
		return Same
	// A reprint agrees in all but its date, and often keeps its ISBN.
	case score >= possibleFrom && !e.has(titleDifferent, datesDiffer), titled && !e.contradicts():
		return Possible
	case e.sameWork():
		return Related
	}
	return Different
}

// vetoes keep a pair from being called the same, however much else agrees: the
// volumes of a set and the reports of an agency agree in all else.
var vetoes = []Outcome{titleNumbersDiffer, partsDiffer, datesDiffer, editionsDiffer, documentsDiffer, seriesNumbersDiffer, kindsDiffer}

func (e Evidence) contradicts() bool {
	return slices.ContainsFunc(e.findings, func(f finding) bool { return outcomes[f.outcome].prior <= -1 })
}

func (e Evidence) sameWork() bool {
	if e.has(namesDiffer, titleNumbersDiffer, partsDiffer) {
		return false
	}
	if e.has(titleSame, titleShortened, titleClose, titleVariant) {
		return true
	}
	return e.has(nameSame, nameShared) && (e.has(titleProperSame, titleBegins) || sharesWorkTitle(e.a, e.b))
}

// Result judges the evidence and explains it.
func (e Evidence) Result() Result {
	w := Fitted()
	r := Result{Verdict: e.Verdict(w), Score: math.Round(e.Score(w)*1000) / 1000, Reasons: []string{}}
	var against []string
	for _, f := range e.findings {
		reason := outcomes[f.outcome].words
		if f.a != "" {
			reason = fmt.Sprintf("%s: %s against %s", reason, f.a, f.b)
		}
		if outcomes[f.outcome].prior < 0 {
			against = append(against, reason)
		} else {
			r.Reasons = append(r.Reasons, reason)
		}
	}
	if e.a.carrier != e.b.carrier {
		against = append(against, fmt.Sprintf("%s against %s", e.a.carrier, e.b.carrier))
	}
	r.Reasons = slices.Insert(r.Reasons, 0, against...)
	return r
}

// Compare judges two records.
func Compare(a, b *Traits) Result {
	return Examine(a, b).Result()
}
