package describe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

var (
	latinLanguages = strings.Fields("eng fre ger spa ita por dut lat swe dan nor pol")
	// articleLanguages gives the language of the articles that belong to only one.
	articleLanguages = map[string]string{"the": "eng", "das": "ger", "ein": "ger", "eine": "ger", "une": "fre", "gli": "ita", "het": "dut", "een": "dut"}
	englishEdition   = lazy.Regexp(`(?i)\b(first|second|third|fourth|revised|\d+(st|nd|rd|th)) ed`)
	corporate        = lazy.Regexp(`(?i)\b(associa[tcz]i|soci[eé]t|universi|institut|department|ministry|committee|council|commission|foundation|museum|library|(inc|ltd)\b)`)
	capitalised      = lazy.Regexp(`\s(Of|The|And|In|For|To|On|A|With)\s`)
)

// warnOfCommonMistakes looks for the mistakes that Metadata Maker's testers made most
// (table 4 of the paper).
func (w *builder) warnOfCommonMistakes() {
	title, language := w.value("title"), languageCode(w.value("language"))
	first, _, _ := strings.Cut(strings.ToLower(title), " ")
	script, foreign := marc21.ScriptOf(first) // a later word may be a symbol or a quotation
	switch other, _ := marc21.Languages().Find(articleLanguages[first]); {
	case foreign && slices.Contains(latinLanguages, language):
		w.warn("language", "The title is in %s script. Is the text really in this language?", script.Name)
	case other.Code != "" && language != "" && other.Code != language && marc21.Nonfiling(title, language) == 0:
		w.warn("language", "The title looks %s. Is the text really in this language?", other.Name)
	}
	for _, element := range []string{"title", "subtitle"} {
		if text := w.value(element); capitalised().MatchString(text) || strings.Contains(text, " ") && text == strings.ToUpper(text) && text != strings.ToLower(text) {
			w.warn(element, "Give a capital only to the first word and to names, however the item prints it.")
		}
	}
	if englishEdition().MatchString(w.value("edition")) && language != "eng" && language != "" {
		w.warn("edition", "Is it in English on the item? Copy it as printed.")
	}
	for _, a := range w.agents() {
		switch name := cleanText(a.Name); {
		case a.Heading != nil || a.Kind == authority.Body:
		case strings.Contains(name, ";"):
			w.warn("names", "%s looks like several names. Give each a box of its own.", name)
		case corporate().MatchString(name) && w.InPerson:
			w.warn("names", "%s looks like an organisation. If it is one, choose Organisation.", name)
		case corporate().MatchString(name):
			w.warn("names", "%s looks like an organisation. If it is one, put it in a column named %s.", name, organizations)
		default:
			w.warnIfNotInverted("names", name)
		}
	}
	supervisors := w.supervisors()
	for _, a := range supervisors {
		w.warnIfNotInverted("supervisor", a.Name)
	}
	if len(supervisors) > 0 && supervisors[0].Romanized == "" && cleanText(w.Romanized["supervisor"]) != "" {
		w.addError("supervisor", "Give as many names in Latin letters as in the other script, in the same order.")
	}
	if w.value("series") == "" && w.value("series_number") != "" {
		w.addError("series", "Give the series that the number belongs to.")
	}
}

func (w *builder) warnIfNotInverted(element, name string) {
	if isLatin(name) && strings.Contains(name, " ") && !strings.Contains(name, ",") {
		w.warn(element, "If %s has a surname, write it first, as in Doe, Jane.", name)
	}
}
