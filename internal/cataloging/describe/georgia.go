package describe

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// MARC's plain "Georgia" is the American state.
const (
	georgiaState   = "gau"
	georgiaCountry = "gs"
)

var georgianTowns = strings.Fields(`tbilisi tiflis tpilisi kutaisi batumi rustavi gori zugdidi poti telavi sukhumi sokhumi
	tskhinvali mtskheta akhaltsikhe ozurgeti borjomi тбилиси тифлис кутаиси батуми сухуми`)

// isInGeorgia reports whether the place or the university names a town of the country Georgia.
func (w *builder) isInGeorgia() bool {
	text := w.value("place") + " " + w.value("university")
	// Romanised Georgian marks some letters, as in Tʻbilisi.
	unmarked := strings.NewReplacer("ʻ", "", "ʼ", "", "'", "", "’", "", "‘", "").Replace(text)
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Georgian, r) }) ||
		slices.ContainsFunc(normalize.Words(unmarked), func(word string) bool { return slices.Contains(georgianTowns, word) })
}

// whichGeorgia corrects the codes of the country that was given and of the one that the place names.
func (w *builder) whichGeorgia(given, named string) (_, _ string) {
	if given != georgiaState && named != georgiaState {
		return given, named
	}
	if given != georgiaCountry && !w.isInGeorgia() {
		if languageCode(w.value("language")) == "geo" {
			w.warn("country", "Georgia is taken for the American state. For the country, give Georgia (Republic).")
		}
		return given, named
	}
	if given == georgiaState {
		given = georgiaCountry
	}
	if named == georgiaState {
		named = georgiaCountry
	}
	return given, named
}
