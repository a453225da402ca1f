package describe

import (
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Countries lists the countries and their states, by name.
var Countries = sync.OnceValue(func() []Choice { return choicesOf(marc21.Countries()) })

// countryCodes goes by MARC's codes and names, and by everyday ones. ISO's codes are
// left out, as too many of them are MARC's for somewhere else: AT is Australia.
var countryCodes = sync.OnceValue(func() map[string]string {
	codes := map[string]string{
		"us": "xxu", "usa": "xxu", "united states of america": "xxu", "uk": "xxk", "great britain": "xxk", "britain": "xxk",
		"south korea": "ko", "north korea": "kn", "taiwan": "ch", "czechia": "xr", "myanmar": "br", "holland": "ne",
	}
	// The second pass adds "New York" for "New York (State)", unless another place has that name.
	for _, short := range []bool{false, true} {
		for _, c := range Countries() {
			if short {
				c.Label, _, _ = strings.Cut(c.Label, " (")
			}
			for _, key := range []string{placeKey(c.Label), c.Value} {
				if codes[key] == "" {
					codes[key] = c.Value
				}
			}
		}
	}
	return codes
})

func placeKey(text string) string {
	return strings.Join(normalize.Words(strings.ReplaceAll(text, ".", "")), " ")
}

// isDivided reports whether MARC codes a country by its states.
func isDivided(code string) bool { return code == "xxu" || code == "xxc" || code == "xxk" }

// abbreviatedState returns the one state of a country that "me" or "mass" can mean.
func abbreviatedState(short, country string) string {
	var found []string
	for _, c := range Countries() {
		if len(c.Value) != 3 || c.Value[2] != country[2] || isDivided(c.Value) {
			continue
		}
		// MARC's codes for the United States begin with the postal ones, but for Nebraska's.
		postal := strings.Replace(c.Value, "nbu", "neu", 1) == short+"u"
		if postal || len(short) > 2 && strings.HasPrefix(placeKey(c.Label), short) {
			found = append(found, c.Value)
		}
	}
	if len(found) != 1 {
		return ""
	}
	return found[0]
}

// country returns the code of the country that was given, or of the state that the place names.
func (w *builder) country() string {
	text, place := w.value("country"), w.value("place")
	given := countryCodes()[placeKey(text)]
	var named string
	if at := strings.LastIndex(place, ","); at > 0 && len(placeKey(place[at:])) > 3 {
		named = countryCodes()[placeKey(place[at:])]
	}
	within := func(state, country string) bool {
		return isDivided(country) && len(state) == 3 && state[2] == country[2]
	}
	if at := strings.LastIndex(place, ","); at > 0 && named == "" && isDivided(given) {
		named = abbreviatedState(placeKey(place[at:]), given)
	}
	given, named = w.whichGeorgia(given, named)
	object := w.warn
	if w.InPerson {
		object = w.addError
	}
	switch name, _ := marc21.Countries().Find(named); {
	case given == "" && text != "":
		w.addError("country", "%q is not a country or state that MARC knows. Give its English name or its MARC code, as in France or fr.", text)
	case named != "" && (given == "" || within(named, given) && !isDivided(named)):
		return named
	case named != "" && named != given && !within(given, named):
		w.warn("country", "The place of publication says %s.", name.Name)
	case isDivided(given) && place != "":
		object("country", "Choose the state, province or nation that %s is in.", place)
	}
	return given
}

// isJurisdiction reports whether a name is that of a country or state, and not merely its code.
func isJurisdiction(name string) bool {
	key := placeKey(name)
	return len(key) > 3 && countryCodes()[key] != ""
}
