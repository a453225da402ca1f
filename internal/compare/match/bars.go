package match

import "slices"

// bar returns how far the features keep a pair apart, whatever its score.
func (e Evidence) bar() (strongest bar) {
	// Two versions of one record differ by a cataloguer's hand, unless the difference is of the gravest kind.
	isOneRecord := e.isOneRecord()
	for _, o := range e.observations {
		if b := levelOf(o.feature).bar; b == otherThing || !isOneRecord {
			strongest = max(strongest, b)
		}
	}
	if !isOneRecord && e.isInDoubt() {
		return max(strongest, doubt)
	}
	return strongest
}

// isOneRecord reports whether the two are versions of one record. Where they lack record numbers, a document
// number and the day of entry show it, but not for translations and map sheets, which are entered together.
func (e Evidence) isOneRecord() bool {
	if len(e.a.numbers) > 0 && len(e.b.numbers) > 0 {
		return e.has(recordNumberSame)
	}
	return e.has(documentSame, documentCorrected) && e.has(originSame) && !e.has(languagesDiffer, coordinatesDiffer, isbnsDiffer)
}

// isInDoubt finds the differences that bar a match unless something else answers them.
func (e Evidence) isInDoubt() bool {
	return !e.isTitled() || e.isThin() ||
		e.has(publishersDiffer, pagesFarApart) && !e.sharesNumber() && !e.has(seriesSame) ||
		e.has(languagesDiffer) && !e.isMiscoded() ||
		e.has(partAgainstWhole) && !e.isOnePart() ||
		e.has(titleChanged) && !e.has(issnSame) ||
		e.needsOwner() && !e.sharesNumber() && !e.has(nameSame)
}

// isThin reports whether too little agrees to tell the pair from its sisters. A title with only a year
// or an author is never enough, and a body's reports may share all but the subtitle that one record lacks.
func (e Evidence) isThin() bool {
	if e.sharesNumber() || e.has(pagesSame, pagesNear, volumesSame, seriesSame, hostSame, originSame, linkedAsHost, isbnCancelled) {
		return false
	}
	isDated := e.has(dateSame, dateWithin, runSame)
	if e.a.isRequest || e.b.isRequest {
		return !isDated
	}
	isByOnePerson := e.has(nameShared, statementSame) && !e.has(nameSame) || e.has(nameSame) && e.a.names[0].IsPersonal()
	if e.has(titleShortened, titleBegins) && !e.has(titleRare) && !e.a.isSerial && !isByOnePerson {
		return true
	}
	agreeing := []bool{isDated, e.has(nameSame, nameShared, bodyShared, statementSame), e.has(publisherSame, publisherShared), e.has(placeSame)}
	return len(slices.DeleteFunc(agreeing, func(agrees bool) bool { return !agrees })) < 2
}

func (e Evidence) sharesNumber() bool {
	return e.has(isbnSame, issnSame, productSame, documentSame, linkedAsFormats)
}

// isTitled reports whether the titles agree well enough for one edition. Another
// subtitle may be a cataloguer's slip, or the only thing that tells two reports apart.
func (e Evidence) isTitled() bool {
	switch {
	case e.has(titleProperSame):
		// A serial may change its subtitle and stay itself.
		return e.has(documentSame, seriesSame, isbnSame, issnSame, productSame) || e.has(nameSame) && e.a.names[0].IsPersonal() ||
			e.a.isSerial && e.has(dateSame) && e.has(publisherSame) && !e.has(titleCommon)
	case e.has(titleWordsDiffer):
		return e.has(isbnSame, issnSame, productSame)
	}
	return e.has(titleSame, titleShortened, titleClose, titleVariant, titleBegins)
}

// isMiscoded reports whether two language codes are cataloguers' views of one text. A
// translation has its own numbers, and its own title unless that is little more than a name.
func (e Evidence) isMiscoded() bool {
	if e.a.isTranslation != e.b.isTranslation {
		return false
	}
	return e.has(isbnSame, productSame, issnSame) || e.has(titleSame) && e.has(dateSame) && (e.has(seriesSame) || e.titleWords() >= 5)
}

// isOnePart reports whether a record that names no part is shown to be of the part that the other names.
func (e Evidence) isOnePart() bool {
	isSet := e.a.dates.isOpen != e.b.dates.isOpen || e.a.sellsMore(e.b) || e.b.sellsMore(e.a)
	return e.has(issnSame) || !isSet && e.has(productSame, pagesSame)
}

// needsOwner reports whether a title tells so little that all depends on who or what it belongs to, and they differ.
func (e Evidence) needsOwner() bool {
	isWeak := e.has(titleCommon) || e.titleWords() <= 2
	// A picture's title is most often made up by the cataloguer, from what it shows.
	return isWeak && e.has(noNameShared, statementsDiffer, seriesDiffer, seriesWorded) || e.a.kind == "picture" && !e.has(dateSame)
}

// titleWords counts the words of the shorter title.
func (e Evidence) titleWords() int {
	if len(e.a.titles) == 0 || len(e.b.titles) == 0 {
		return 0
	}
	return min(len(e.a.titles[0].whole), len(e.b.titles[0].whole))
}
