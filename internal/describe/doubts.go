package describe

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcgrid/marcgrid/internal/lazy"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

// A script is a way of writing other than the Latin.
type script struct {
	letters *unicode.RangeTable
	name    string
	// linkage is what follows the number in $6.
	linkage string
}

var scripts = []script{
	{unicode.Arabic, "Arabic", "/(3/r"}, {unicode.Hebrew, "Hebrew", "/(2/r"}, {unicode.Cyrillic, "Cyrillic", "/(N"}, {unicode.Greek, "Greek", "/(S"},
	{unicode.Han, "Chinese", "/$1"}, {unicode.Hiragana, "Japanese", "/$1"}, {unicode.Katakana, "Japanese", "/$1"}, {unicode.Hangul, "Korean", "/$1"},
}

// scriptOf returns the script of the first letter, or the zero script for any that MARC has no code for.
func scriptOf(text string) script {
	for _, r := range text {
		if at := slices.IndexFunc(scripts, func(s script) bool { return unicode.Is(s.letters, r) }); at >= 0 {
			return scripts[at]
		}
		if unicode.IsLetter(r) {
			break
		}
	}
	return script{}
}

var (
	latinLanguages = strings.Fields("eng fre ger spa ita por dut lat swe dan nor pol")
	// telling are the articles that give a title's language away.
	telling        = map[string]string{"the": "eng", "das": "ger", "ein": "ger", "eine": "ger", "une": "fre", "gli": "ita", "het": "dut", "een": "dut"}
	englishEdition = lazy.Regexp(`(?i)\b(first|second|third|fourth|revised|\d+(st|nd|rd|th)) ed`)
	capitalised    = lazy.Regexp(`\s(Of|The|And|In|For|To|On|A|With)\s`)
)

// doubt warns of the slips that the paper's testers made most (its table 4), where the words betray one.
func (w *work) doubt() {
	title, language := w.value("title"), languageCode(w.value("language"))
	first, _, _ := strings.Cut(strings.ToLower(title), " ")
	switch other, _ := marc21.Languages().Find(telling[first]); {
	case scriptOf(title).name != "" && slices.Contains(latinLanguages, language):
		w.warn("language", "The title is in %s script. Is the text really in this language?", scriptOf(title).name)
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
	for _, p := range w.people() {
		if name := oneLine(p.Name); p.Heading == nil && scriptOf(name).name == "" && strings.Contains(name, " ") && !strings.Contains(name, ",") {
			w.warn("names", "If %s has a surname, write it first, as in Doe, Jane.", name)
		}
	}
}
