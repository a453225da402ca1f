package match

import "slices"

// An observation is a feature that a pair has, with the two values if they are worth showing.
type observation struct {
	feature Feature
	a, b    string
}

// comparisons each look at one aspect. An aspect that either record lacks has no feature.
var comparisons = []func(a, b *Traits) observation{
	compareNames, compareDates, comparePlaces, comparePublishers,
	compareEditions, comparePages, compareVolumes, compareHeights, compareSeries, compareDocuments, compareLanguages,
	compareKinds, compareRecordNumbers, compareISBNs,
}

// Evidence holds the features of a pair of records, before they are weighed.
type Evidence struct {
	observations []observation
	a, b         *Traits
}

// Examine compares two records. Their order does not matter.
func Examine(a, b *Traits) Evidence {
	observations := slices.Grow(compareTitles(a, b), len(comparisons))
	for _, compare := range comparisons {
		observations = append(observations, compare(a, b))
	}
	return Evidence{a: a, b: b, observations: slices.DeleteFunc(observations, func(o observation) bool { return o.feature == "" })}
}

// Features returns the features to weigh, starting with [Prior].
func (e Evidence) Features() []Feature {
	list := []Feature{Prior}
	for _, o := range e.observations {
		list = append(list, o.feature)
	}
	return list
}

func (e Evidence) has(wanted ...Feature) bool {
	return slices.ContainsFunc(e.observations, func(o observation) bool { return slices.Contains(wanted, o.feature) })
}

// bar returns the strongest bar among the features.
func (e Evidence) bar() (strongest bar) {
	for _, o := range e.observations {
		// One OCLC number or LCCN shows a difference to be a cataloguer's, unless it is of the gravest kind.
		if b := levelOf(o.feature).bar; b == otherThing || !e.has(recordNumberSame) {
			strongest = max(strongest, b)
		}
	}
	// Another subtitle may be a cataloguer's slip, or the only thing that tells two reports apart.
	if !e.isTitled() && !e.has(recordNumberSame) {
		strongest = max(strongest, doubt)
	}
	return strongest
}

// isTitled reports whether the titles agree well enough for one edition.
func (e Evidence) isTitled() bool {
	return e.has(titleSame, titleShortened, titleClose, titleVariant, titleBegins) ||
		e.has(titleProperSame) && (e.has(documentSame, seriesSame, isbnSame) || e.has(nameSame) && e.a.names[0].IsPersonal())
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
