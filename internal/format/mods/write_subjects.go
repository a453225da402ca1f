package mods

import (
	"cmp"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

var (
	thesaurusNames = inverse(thesauri)
	// termElements gives the element for the first term of a subject, by its tag,
	// and for a subdivision, by its code.
	termElements = map[string]string{
		"647": "topic", "648": "temporal", "650": "topic", "651": "geographic", "656": "occupation",
		"b": "topic", "v": "genre", "x": "topic", "y": "temporal", "z": "geographic",
	}
	// keywordElements go by the second indicator of 653.
	keywordElements = map[rune]string{'4': "temporal", '5': "geographic", '6': "genre"}
	placeElements   = map[string]string{
		"a": "country", "b": "state", "c": "county", "d": "city", "f": "citySection", "g": "area", "h": "extraTerrestrialArea",
	}
)

func authority(f field) string {
	if f.Ind2 == '7' {
		return marc21.Thesaurus(f.Field)
	}
	return thesaurusNames[f.Ind2]
}

func (w *writer) subject(f field) {
	switch f.Tag {
	case "600", "610", "611", "630", "647", "648", "650", "651", "656":
		w.start(f, "subject", "authority", authority(f), "valueURI", crosswalk.URI(f.Field))
		w.subjectTerms(f)
		w.End()
	case "653":
		w.start(f, "subject", "displayLabel", keywords)
		w.terms(f, "a", cmp.Or(keywordElements[f.Ind2], "topic"))
		w.End()
	case "662", "752":
		w.start(f, "subject", "valueURI", crosswalk.URI(f.Field))
		w.Start("hierarchicalGeographic")
		for _, place := range parts(f.Subfields, "abcdfgh", "") {
			w.Text(placeElements[place.Code], place.Value)
		}
		w.End()
		w.End()
	}
}

func (w *writer) subjectTerms(f field) {
	terms := parts(f.Subfields, "vxyz", "")
	switch _, work := cutWork(f); {
	case isName(f):
		w.Start("name", "type", nameType(f))
		w.nameParts(f)
		w.End()
		w.Start("titleInfo")
		w.titleParts(parts(work, "np", workCodes), 0)
		w.End()
	case f.Tag == "630":
		w.Start("titleInfo")
		w.titleParts(parts(f.Subfields, "np", "a"+workCodes), nonfiling(f))
		w.End()
	default:
		terms = parts(f.Subfields, "bvxyz", "acdg")
	}
	for _, term := range terms {
		w.Text(cmp.Or(termElements[term.Code], termElements[f.Tag]), term.Value)
	}
}

// coverage writes the subjects that stand outside 6XX: area codes and a map's scale.
func (w *writer) coverage(f field) {
	switch f.Tag {
	case "043":
		w.Start("subject")
		w.terms(f, "a", "geographicCode", "authority", "marcgac")
		w.terms(f, "c", "geographicCode", "authority", "iso3166")
		w.End()
	case "255":
		w.start(f, "subject")
		w.Start("cartographics")
		w.Text("scale", crosswalk.Trim(f.Text("a")))
		w.Text("projection", crosswalk.Trim(f.Text("b")))
		w.terms(f, "c", "coordinates")
		w.End()
		w.End()
	}
}

func (w *writer) genres() {
	w.codedGenres()
	w.each("336", "336", func(f field) { w.terms(f, "a", "genre", "authority", "rdacontent") })
	w.each("655", "655", func(f field) {
		var terms []string
		for _, term := range parts(f.Subfields, "abvxyz", "") {
			terms = append(terms, term.Value)
		}
		w.text(f, "genre", joinSome("--", terms...), "authority", authority(f), "valueURI", crosswalk.URI(f.Field))
	})
}

// schemes names the classification of each field that has only one.
var schemes = map[string]string{"050": "lcc", "060": "nlm", "080": "udc", "082": "ddc"}

func (w *writer) classification(f field) {
	scheme, source := schemes[f.Tag], crosswalk.Trim(f.Get("2"))
	switch {
	case f.Tag == "086" && f.Ind1 == '0':
		scheme = "sudocs"
	case f.Tag == "086" && f.Ind1 == '1':
		scheme = "candoc"
	case f.Tag == "086", f.Tag == "084":
		scheme = source
	case scheme == "":
		return
	}
	for _, number := range parts(f.Subfields, "a", "bx") {
		w.text(f, "classification", number.Value, "authority", scheme, "edition", when(f.Tag == "082", source))
	}
}
