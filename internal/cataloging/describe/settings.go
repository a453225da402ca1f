package describe

import (
	"fmt"
	"maps"
	"slices"
)

// Settings are what an institution decides about the form.
type Settings struct {
	// Note is "comment" or "500": what becomes of the note to the cataloguer.
	Note string `yaml:"note"`
	// Defaults holds what a form begins with, and what a sheet without the column gets.
	Defaults map[string]string `yaml:"defaults"`
}

// Check says what is wrong with the settings.
func (s Settings) Check() error {
	if !slices.Contains([]string{"", "comment", "500"}, s.Note) {
		return fmt.Errorf("note is %q; use comment or 500", s.Note)
	}
	coded := s.Coded()
	for _, name := range slices.Sorted(maps.Keys(coded)) {
		switch e := anyElement(name); {
		case e.Name == "" || e.Kind == "names" || e.Kind == "keywords":
			return fmt.Errorf("%q is not an element that can have a default, as language and publisher can", name)
		case coded[name] != "" || s.Defaults[name] == "":
		case e.Kind == "choice":
			return fmt.Errorf("the default of %s is %q; use one of %s", name, s.Defaults[name], labelsOf(e.Choices))
		default:
			return fmt.Errorf("the default of %s, %q, is not one that MARC knows; give its English name or its MARC code", name, s.Defaults[name])
		}
	}
	return nil
}

// Coded returns the defaults with a code for each that is picked from a list.
func (s Settings) Coded() map[string]string {
	coded := maps.Clone(s.Defaults)
	for name, value := range s.Defaults {
		switch e := anyElement(name); e.Kind {
		case "language":
			coded[name] = languageCode(value)
		case "country":
			coded[name] = countryCodes()[placeKey(value)]
		case "choice":
			choice, _ := choose(e.Choices, value)
			coded[name] = choice.Value
		}
	}
	return coded
}

// anyElement finds an element in whichever form has it.
func anyElement(name string) Element {
	for _, f := range Forms() {
		if f.has(name) {
			return f.element(name)
		}
	}
	return Element{}
}

// NoteInRecord reports whether the note to the cataloguer goes into the record, and not into a comment.
func (s Settings) NoteInRecord() bool { return s.Note == "500" }
