package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var (
	placeNames     = wordlist.Named("place-names")
	publisherWords = wordlist.Named("publisher-words")
)

func (tr *Traits) addImprint(r *marc.Record) {
	imprint := marc21.Imprint(r)
	for text := range imprint.Values("a") {
		if place := placeOf(text); len(place.terms) > 0 {
			tr.places = append(tr.places, place)
		}
	}
	for text := range imprint.Values("b") {
		if publisher, isPrinter := publisherOf(text); len(publisher.terms) > 0 {
			tr.publishers, tr.namesPrinter = append(tr.publishers, publisher), tr.namesPrinter || isPrinter
		}
	}
	// A thesis has a printer where a book has a publisher, whatever it calls that.
	tr.isThesis = r.Has("502")
	tr.namesPrinter = tr.namesPrinter || tr.isThesis || imprint.Tag == "264" && !marc21.IsImprint(imprint)
	for f := range r.All("260", "264", "028") {
		for text := range f.Values("bf") {
			firm, _ := publisherOf(text)
			tr.firms = append(tr.firms, firm.terms...)
		}
	}
}

func placeOf(text string) phrase {
	if marc21.IsPlaceholder(text) {
		return phrase{}
	}
	// What follows a comma is the state or country.
	town, _, _ := strings.Cut(strings.ReplaceAll(text, "N.Y", "NY"), ",")
	place := phrase{text: shown(town)}
	for _, term := range normalize.Terms(town) {
		if usual, listed := placeNames.Word(term); !normalize.IsNumber(term) && (!listed || usual != "") {
			place.terms = append(place.terms, cmp.Or(usual, term))
		}
	}
	return place
}

func publisherOf(text string) (publisher phrase, isPrinter bool) {
	if marc21.IsPlaceholder(text) {
		return phrase{}, false
	}
	publisher.text = shown(text)
	for _, term := range normalize.Terms(text) {
		kind, isNoise := publisherWords.Word(term)
		if isPrinter = isPrinter || kind == "printer"; !isNoise && len(term) > 1 && !normalize.IsNumber(term) {
			publisher.terms = append(publisher.terms, term)
		}
	}
	publisher.terms = withoutUmlauts(publisher.terms)
	return publisher, isPrinter
}

func comparePlaces(a, b *Traits) observation {
	switch {
	case len(a.places) == 0 || len(b.places) == 0:
		return observation{}
	case abbreviatedOverlap(a.places[0].terms, b.places[0].terms) > 0:
		return observation{feature: placeSame}
	case abbreviatedOverlap(termsOf(a.places), termsOf(b.places)) > 0:
		return observation{feature: placeShared}
	}
	return observation{placesDiffer, a.places[0].text, b.places[0].text}
}

func comparePublishers(a, b *Traits) observation {
	if a.isThesisOf(b) || b.isThesisOf(a) {
		return observation{feature: thesisAgainstTrade}
	}
	if len(a.publishers) == 0 || len(b.publishers) == 0 {
		return observation{}
	}
	x, y := a.publishers[0], b.publishers[0]
	switch {
	case abbreviatedOverlap(x.terms, y.terms) >= 0.66:
		return observation{feature: publisherSame}
	case abbreviatedOverlap(termsOf(a.publishers), termsOf(b.publishers)) >= 0.3, a.namesFirm(y), b.namesFirm(x):
		return observation{publisherShared, x.text, y.text}
	case a.namesPrinter || b.namesPrinter:
		return observation{printerOrPublisher, x.text, y.text}
	}
	return observation{publishersDiffer, x.text, y.text}
}

// namesFirm reports whether a record has another's publisher in some other role: as printer, issuing body or author.
func (tr *Traits) namesFirm(publisher phrase) bool {
	return abbreviatedShare(publisher.terms, slices.Concat(tr.firms, tr.people)) >= 0.6
}

// isThesisOf reports whether a record may be of a thesis as it was handed in, and another of the
// book that was made of it. If their pages agree, the university was given copies of the book.
func (tr *Traits) isThesisOf(other *Traits) bool {
	return tr.isThesis && len(tr.publishers)+len(tr.series) == 0 && len(other.publishers) > 0 && (len(other.series) > 0 || !other.isThesis) &&
		(tr.extent.pages == 0 || tr.extent.pages != other.extent.pages)
}
