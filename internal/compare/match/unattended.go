package match

import "slices"

// Unattended is [Model.Verdict] for joining a whole catalogue, where nobody looks at a match and every doubt
// costs a person's time. isBarred means that they are possibly the same, but differ in a way that only a person may set aside.
func (m *Model) Unattended(e Evidence) (v Verdict, score float64, isBarred bool) {
	switch v, score = m.Verdict(e); {
	// A report and its summary, or two issues of a book, agree in all else.
	case v == Same && e.has(pagesFarApart, dateNear) && !e.has(recordNumberSame):
		return Possible, min(score, sameFrom-scoreStep), false
	case v == Possible && e.areSisters():
		return Related, min(score, possibleFrom-scoreStep), false
	}
	return v, score, v == Possible && slices.ContainsFunc(e.observations, func(o observation) bool { return levelOf(o.feature).bar != none })
}

// areSisters reports whether two records that may be one edition are far more likely two of a kind, such as one
// report for two states. A whole catalogue has thousands of these, which would bury the true doubts.
func (e Evidence) areSisters() bool {
	isTitledAlike := e.has(titleSame) && !e.has(pagesDiffer, pagesFarApart)
	isNumberedApart := slices.ContainsFunc(e.a.series, func(x numbered) bool { return slices.ContainsFunc(e.b.series, x.isOtherNumberOf) })
	switch {
	case e.isOtherCarrier():
		return true
	case e.isOneRecord() || e.has(isbnSame, issnSame, productSame):
		return false
	case e.has(documentsDiffer):
		return !isTitledAlike
	case e.a.isSerial && e.b.isSerial:
		return e.has(titleWordsDiffer, partAgainstWhole)
	}
	return isNumberedApart && !isTitledAlike
}
