// Package match says whether two records describe one edition, and why.
//
// It compares them aspect by aspect: title, date, publisher and so on. Each aspect gives a
// [Feature], such as "same publisher", unless either record lacks it. The features'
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

// A Result is the verdict on two records, with its score and reasons.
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

// A Feature is a fact about two records that has a weight, such as "same publisher".
type Feature string

// An observation is a feature that a pair has, with the two values if they are worth showing.
type observation struct {
	feature Feature
	a, b    string
}

var aspects = []func(a, b *Traits) observation{
	compareNames, compareDates, comparePlaces, comparePublishers,
	compareEditions, comparePages, compareVolumes, compareHeights, compareSeries, compareDocuments, compareLanguages,
	compareKinds, compareRecordNumbers, compareISBNs,
}

// Evidence holds the features of a pair of records, before they are weighed.
type Evidence struct {
	observations []observation
	a, b         *Traits
}

// Examine compares two records.
func Examine(a, b *Traits) Evidence {
	observations := slices.Grow(compareTitles(a, b), len(aspects))
	for _, compare := range aspects {
		observations = append(observations, compare(a, b))
	}
	return Evidence{a: a, b: b, observations: slices.DeleteFunc(observations, func(f observation) bool { return f.feature == "" })}
}

// Features returns the features to weigh, starting with [Prior].
func (e Evidence) Features() []Feature {
	list := []Feature{Prior}
	for _, f := range e.observations {
		list = append(list, f.feature)
	}
	return list
}

func (e Evidence) has(wanted ...Feature) bool {
	return slices.ContainsFunc(e.observations, func(f observation) bool { return slices.Contains(wanted, f.feature) })
}

// Score returns the chance of one edition under some weights.
func (e Evidence) Score(w Weights) float64 {
	odds := w[Prior]
	for _, f := range e.observations {
		odds += w[f.feature]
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
var vetoes = []Feature{titleNumbersDiffer, partsDiffer, datesDiffer, editionsDiffer, documentsDiffer, seriesNumbersDiffer, kindsDiffer}

func (e Evidence) contradicts() bool {
	return slices.ContainsFunc(e.observations, func(f observation) bool { return features[f.feature].prior <= -1 })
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
	return Result{Verdict: e.Verdict(w), Score: math.Round(e.Score(w)*1000) / 1000, Reasons: e.reasons()}
}

// agreements are the features in which an aspect is the same in both records.
var agreements = []Feature{
	titleSame, titleShortened, titleProperSame, nameSame, dateSame, placeSame, publisherSame, editionSame,
	pagesSame, volumesSame, heightSame, seriesSame, documentSame, recordNumberSame, isbnSame,
}

// Differences returns the reasons of [Evidence.Result], without those for aspects that are the same.
func (e Evidence) Differences() []string {
	return e.reasons(agreements...)
}

// reasons puts the features into words, those against a match first.
func (e Evidence) reasons(except ...Feature) []string {
	against, inFavour := []string{}, []string{}
	for _, f := range e.observations {
		if slices.Contains(except, f.feature) {
			continue
		}
		reason := features[f.feature].words
		if f.a != "" {
			reason = fmt.Sprintf("%s: %s against %s", reason, f.a, f.b)
		}
		if features[f.feature].prior < 0 {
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

// Compare judges two records.
func Compare(a, b *Traits) Result {
	return Examine(a, b).Result()
}
