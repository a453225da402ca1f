package describe

import (
	"slices"
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
	"github.com/marcgrid/marcgrid/internal/normalize"
)

// Languages lists those that can be chosen, by name.
var Languages = sync.OnceValue(func() []Choice { return choicesOf(marc21.Languages()) })

// Countries lists the countries and their states, by name.
var Countries = sync.OnceValue(func() []Choice { return choicesOf(marc21.Countries()) })

func choicesOf(codes marc21.Codes) (choices []Choice) {
	for _, c := range codes {
		if !c.Obsolete {
			choices = append(choices, Choice{Value: c.Code, Label: c.Name})
		}
	}
	slices.SortFunc(choices, func(a, b Choice) int { return strings.Compare(normalize.Fold(a.Label), normalize.Fold(b.Label)) })
	return choices
}

// everydayLanguages are the names that MARC spells otherwise.
var everydayLanguages = map[string]string{"greek": "gre", "modern greek": "gre", "ancient greek": "grc", "farsi": "per", "flemish": "dut", "mandarin": "chi"}

// languages returns the codes of the text's languages, the main one first. It is "" if none is known.
func (w *work) languages() (codes []string) {
	for _, text := range parted(w.value("language")) {
		code := languageCode(text)
		if code == "" {
			w.refuse("language", "%q is not a language that MARC knows. Give its English name or its code, as in French or fre.", text)
		}
		codes = append(codes, code)
	}
	if codes == nil {
		return []string{""}
	}
	return codes
}

func languageCode(text string) string {
	if code, ok := everydayLanguages[strings.ToLower(text)]; ok {
		return code
	}
	return marc21.LanguageCode(text)
}

// countryCodes goes by MARC's codes and names, and by everyday ones. ISO's codes are
// left out, as too many of them are MARC's for somewhere else: AT is Australia.
var countryCodes = sync.OnceValue(func() map[string]string {
	codes := map[string]string{
		"us": "xxu", "usa": "xxu", "united states of america": "xxu", "uk": "xxk", "great britain": "xxk", "britain": "xxk",
		"south korea": "ko", "north korea": "kn", "taiwan": "ch", "czechia": "xr", "myanmar": "br", "holland": "ne",
	}
	// The second round gives "New York (State)" its short name, if that is nobody's own.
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
func (w *work) country() string {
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
	object := w.warn
	if w.InPerson {
		object = w.refuse
	}
	switch name, _ := marc21.Countries().Find(named); {
	case given == "" && text != "":
		w.refuse("country", "%q is not a country or state that MARC knows. Give its English name or its MARC code, as in France or fr.", text)
	case named != "" && (given == "" || within(named, given) && !isDivided(named)):
		return named
	case named != "" && named != given && !within(given, named):
		w.warn("country", "The place of publication says %s.", name.Name)
	case isDivided(given) && place != "":
		object("country", "Choose the state, province or nation that %s is in.", place)
	}
	return given
}

var (
	rounded  = lazy.Regexp(`(?i)^\d[.,]\d+E\+?\d+$`)
	notDigit = lazy.Regexp(`(?i)^\s*is[bs]n(-1[03])?\b:?|[^\dX]`)
)

// numbers returns 020 and 022, without the hyphens that people type into an ISBN.
func (w *work) numbers() (fields []marc.Field) {
	for _, text := range parted(w.value("isbn")) {
		text, qualifier, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
		digits := strings.ToUpper(notDigit().ReplaceAllString(text, ""))
		if _, ok := identifier.ParseISBN("0" + digits); ok && len(digits) == 9 {
			digits = "0" + digits // a spreadsheet took it for a number
		}
		switch _, ok := identifier.ParseISBN(digits); {
		case rounded().MatchString(text):
			w.refuse("isbn", "The spreadsheet has rounded it to %s. Format the column as text, and type it again.", text)
		case len(digits) != 10 && len(digits) != 13:
			w.refuse("isbn", "An ISBN has 10 or 13 digits; %q has %d.", text, len(digits))
		case !ok:
			w.refuse("isbn", "The check digit of %s is wrong. Look again; if it is printed so, put it in the note.", text)
		default:
			fields = append(fields, marc.Data("020", marc.Blank, marc.Blank, marc.Sub("a", digits), marc.Sub("q", qualifier)))
		}
	}
	issn, ok := identifier.ParseISSN(w.value("issn"))
	if !ok && w.value("issn") != "" {
		w.refuse("issn", "%q is not an ISSN, or a digit of it is wrong.", w.value("issn"))
	}
	return append(fields, marc.Plain("022", issn))
}

// parted returns the values between semicolons.
func parted(text string) (values []string) {
	for value := range strings.SplitSeq(text, ";") {
		if value = strings.TrimSpace(value); value != "" {
			values = append(values, value)
		}
	}
	return values
}
