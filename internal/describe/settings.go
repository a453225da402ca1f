package describe

import (
	"fmt"
	"maps"
	"slices"
)

// Settings are what an institution decides about the form.
type Settings struct {
	// Note is "comment" or "500": what becomes of the note to the cataloger.
	Note string `yaml:"note"`
	// Defaults holds what a form begins with, and what a sheet without the column gets.
	Defaults map[string]string `yaml:"defaults"`
}

// Check says what is wrong with the settings.
func (s Settings) Check() error {
	if !slices.Contains([]string{"", "comment", "500"}, s.Note) {
		return fmt.Errorf("note is %q; use comment or 500", s.Note)
	}
	for name, value := range s.Coded() {
		if !slices.ContainsFunc(Forms(), func(f Form) bool { return f.has(name) }) || name == "names" || name == "keywords" {
			return fmt.Errorf("%q is not an element that can have a default, as language and publisher can", name)
		}
		if value == "" && s.Defaults[name] != "" {
			return fmt.Errorf("the default of %s, %q, is not one that MARC knows", name, s.Defaults[name])
		}
	}
	return nil
}

// Coded returns the defaults with a code for each that is picked from a list.
func (s Settings) Coded() map[string]string {
	coded := maps.Clone(s.Defaults)
	for name, value := range s.Defaults {
		for _, f := range Forms() {
			switch e := f.element(name); e.Kind {
			case "language":
				coded[name] = languageCode(value)
			case "country":
				coded[name] = countryCodes()[placeKey(value)]
			case "choice":
				choice, _ := choose(e.Choices, value)
				coded[name] = choice.Value
			}
		}
	}
	return coded
}
