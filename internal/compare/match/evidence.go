package match

import "slices"

// An observation is a feature that a pair has, with the two values if they are worth showing.
type observation struct {
	feature Feature
	a, b    string
}

// comparisons each look at one aspect. An aspect that either record lacks has no feature.
var comparisons = []func(a, b *Traits) observation{
	compareWorks, compareHosts, compareNames, compareStatements, compareDates, compareRuns, comparePlaces, comparePublishers,
	compareEditions, comparePages, compareVolumes, compareHeights, compareSeries, compareDocuments, compareLanguages,
	compareKinds, compareFormats, compareSheets, compareLinks, compareRecordNumbers, compareOrigins, compareISBNs, compareISSNs, compareProducts,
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

// isOtherCarrier reports whether the two, if of one edition, are in two carriers.
func (e Evidence) isOtherCarrier() bool {
	return e.a.carrier != e.b.carrier || e.has(carriersDiffer, linkedAsFormats)
}

func (e Evidence) sameWork() bool {
	if e.has(namesDiffer, titleNumbersDiffer, titleSignsDiffer, partsDiffer) || e.has(titleCommon) && e.has(noNameShared) {
		return false
	}
	if e.has(titleSame, titleShortened, titleClose, titleVariant) {
		return true
	}
	return e.has(nameSame, nameShared) && (e.has(titleProperSame, titleBegins) || sharesWorkTitle(e.a, e.b))
}
