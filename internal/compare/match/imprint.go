package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

var (
	placeNoise     = setOf("al el the and etc s l n p place of publication not identified new in at sine loco")
	publisherNoise = setOf(`the and of for by at de du et und al el wa lil li s n publisher not identified co corp inc ltd pub print printed
		press sons son bros book books house verlag editions ed librairie dar matbaat matbaah maktabat maktabah sharikat manshurat
		muassasat sold sale distributed u us sine nomine apud typis`)

	// placeNames joins the Latin, native and English names of places much printed in.
	placeNames = aliases(`cairo qahirah misr caire egypt; beirut bayrut beyrouth; damascus dimashq damas; baghdad bagdad; tehran tihran;
		aleppo halab; mosul mawsil; alexandria iskandariyah; jerusalem quds yerushalayim; tangier tanjah; mecca makkah; istanbul constantinople qustantiniyah;
		leipzig lipsiae lipsia; berlin berolini; london londini londres; oxford oxonii; cambridge cantabrigiae; paris parisiis lutetiae;
		rome roma romae; venice venezia venetiis; florence firenze florentiae; milan milano mediolani; vienna wien vindobonae;
		munich munchen muenchen monachii; cologne koln coloniae; leiden leyden batavorum; moscow moskva; prague praha prag;
		warsaw warszawa; lisbon lisboa; geneva geneve genf; basel basileae; stuttgart stutgardiae; york ny`)
)

func (tr *Traits) addImprint(r *marc.Record) {
	imprint := marc21.Imprint(r)
	for text := range imprint.Values("a") {
		// What follows a comma is the state or country.
		town, _, _ := strings.Cut(strings.ReplaceAll(text, "N.Y", "NY"), ",")
		place := phraseOf(town, placeNoise)
		for i, term := range place.terms {
			place.terms[i] = cmp.Or(placeNames[term], term)
		}
		if len(place.terms) > 0 {
			tr.places = append(tr.places, place)
		}
	}
	for text := range imprint.Values("b") {
		publisher := phraseOf(text, publisherNoise)
		if publisher.terms = slices.DeleteFunc(publisher.terms, func(term string) bool { return len(term) == 1 }); len(publisher.terms) > 0 {
			tr.publishers = append(tr.publishers, publisher)
		}
	}
}

func comparePlaces(a, b *Traits) observation {
	switch {
	case len(a.places) == 0 || len(b.places) == 0:
		return observation{}
	case normalize.Shared(a.places[0].terms, b.places[0].terms) > 0:
		return observation{feature: placeSame}
	case normalize.Shared(termsOf(a.places), termsOf(b.places)) > 0:
		return observation{feature: placeShared}
	}
	return observation{placesDiffer, a.places[0].text, b.places[0].text}
}

func comparePublishers(a, b *Traits) observation {
	if len(a.publishers) == 0 || len(b.publishers) == 0 {
		return observation{}
	}
	x, y := a.publishers[0], b.publishers[0]
	switch {
	case abbreviatedOverlap(x.terms, y.terms) >= 0.66:
		return observation{feature: publisherSame}
	case abbreviatedOverlap(termsOf(a.publishers), termsOf(b.publishers)) >= 0.3:
		return observation{publisherShared, x.text, y.text}
	}
	return observation{publishersDiffer, x.text, y.text}
}

// abbreviatedOverlap is [normalize.Overlap] for names whose words may be cut
// short, inflected or given by their initials.
func abbreviatedOverlap(a, b []string) float64 {
	if len(a) > len(b) {
		a, b = b, a
	}
	var initials strings.Builder
	for _, term := range b {
		initials.WriteByte(term[0])
	}
	found := 0
	for _, term := range a {
		cut := func(other string) bool {
			n := min(len(term), len(other))
			return n >= 3 && term[:n] == other[:n] || n >= 6 && term[:n-1] == other[:n-1] || normalize.Alike(term, other)
		}
		if slices.ContainsFunc(b, cut) || len(term) >= 3 && strings.Contains(initials.String(), term) {
			found++
		}
	}
	return float64(found) / float64(len(a))
}
