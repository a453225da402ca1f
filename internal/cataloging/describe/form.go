// Package describe makes a MARC record from the plain words of someone who has an
// item in hand and knows no MARC. It follows Han and others, "Making Metadata Maker" (2016).
package describe

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

// A Form asks for the elements of one kind of item.
type Form struct {
	Name     string    `json:"name"`
	Label    string    `json:"label"`
	Elements []Element `json:"elements"`

	steps *recipe.Recipe
}

// An Element is one question of a form.
type Element struct {
	Name        string   `json:"name" yaml:"name"`
	Label       string   `json:"label" yaml:"label"`
	Kind        string   `json:"kind,omitempty" yaml:"kind" enum:"lines,choice,language,country,names,keywords,extent" doc:"Absent for a line of text."`
	Help        string   `json:"help" yaml:"help"`
	Example     string   `json:"example" yaml:"example"`
	Required    bool     `json:"required,omitempty" yaml:"required"`
	Unlistable  bool     `json:"unlistable,omitempty" yaml:"unlistable" doc:"It must be given, or else marked as not on the item."`
	Romanizable bool     `json:"romanizable,omitempty" yaml:"romanizable" doc:"It may also be given in Latin letters."`
	Choices     []Choice `json:"choices,omitempty" yaml:"choices"`
	// Aliases are other headings that a sheet may give it.
	Aliases []string `json:"-" yaml:"aliases"`
}

var (
	//go:embed data/elements.yaml
	elementsFile []byte
	//go:embed data/forms.yaml
	formsFile []byte
)

// Forms returns every form, the book's first.
var Forms = sync.OnceValue(func() []Form {
	forms, err := readForms()
	if err != nil {
		panic(fmt.Errorf("read the forms: %w", err))
	}
	return forms
})

func readForms() (forms []Form, err error) {
	var elements []Element
	var written []struct {
		Name     string            `yaml:"name"`
		Label    string            `yaml:"label"`
		Elements []string          `yaml:"elements"`
		Helps    map[string]string `yaml:"helps"`
		Steps    recipe.Steps      `yaml:"steps"`
	}
	if err := cmp.Or(yamlfile.Decode(elementsFile, &elements, nil), yamlfile.Decode(formsFile, &written, nil)); err != nil {
		return nil, err
	}
	for _, w := range written {
		form, names := Form{Name: w.Name, Label: w.Label}, []string{}
		for _, name := range w.Elements {
			at := slices.IndexFunc(elements, func(e Element) bool { return e.Name == name })
			if at < 0 {
				return nil, fmt.Errorf("%s has no element %q", w.Name, name)
			}
			e := elements[at]
			e.Help = cmp.Or(w.Helps[name], e.Help)
			form.Elements, names = append(form.Elements, e), append(names, name, name+"_label")
		}
		if form.steps, err = w.Steps.Recipe(names); err != nil {
			return nil, err
		}
		forms = append(forms, form)
	}
	return forms, nil
}

// FormNamed returns a form. Without a name it is the book's.
func FormNamed(name string) (Form, error) {
	var names []string
	for _, f := range Forms() {
		if name == "" || strings.EqualFold(name, f.Name) {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return Form{}, fault.Invalid("There is no form %q. Use one of %s.", name, strings.Join(names, ", "))
}

// element returns the zero Element for one that the form lacks.
func (f Form) element(name string) Element {
	for _, e := range f.Elements {
		if e.Name == name {
			return e
		}
	}
	return Element{}
}

func (f Form) has(name string) bool { return f.element(name).Name != "" }
