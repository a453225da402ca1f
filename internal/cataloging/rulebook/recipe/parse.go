package recipe

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

type recipeYAML struct {
	Description string         `yaml:"description"`
	Options     []optionYAML   `yaml:"options"`
	If          yamlfile.Texts `yaml:"if"`
	Unless      yamlfile.Texts `yaml:"unless"`
	Steps       Steps          `yaml:"steps"`
	DublinCore  mappingYAML    `yaml:"dublin_core"`
}

// Parse reads a recipe. Its error names every mistake by line, one a line. A
// recipe may name a stylesheet only if stylesheets is not nil.
func Parse(text []byte, stylesheets Stylesheets) (*Recipe, error) {
	var written recipeYAML
	err := yamlfile.Decode(text, &written, nil)
	switch {
	case err != nil && !yamlfile.IsPartial(err):
		return nil, err
	case len(written.Steps) == 0 && len(written.DublinCore.Elements) == 0:
		return nil, cmp.Or(err, errors.New(`line 1: the recipe does nothing; give it "steps" or "dublin_core"`))
	case len(written.Steps) > MaxSteps:
		return nil, fmt.Errorf("the recipe has %d steps, and the most is %d; make two of it", len(written.Steps), MaxSteps)
	}
	p := &parser{stylesheets: stylesheets}
	for _, option := range written.Options {
		p.option(option)
	}
	r := &Recipe{Description: written.Description, Options: p.options, when: p.condition(written.If, written.Unless, "")}
	r.steps, r.DublinCore = p.steps(written.Steps), p.mapping(written.DublinCore)
	if err := yamlfile.Join(append(p.mistakes, err)...); err != nil {
		return nil, err
	}
	return r, nil
}

// Steps are the steps of a recipe as written, which another YAML file may hold.
type Steps []stepYAML

// Recipe makes a recipe of the steps alone, with options of the given names.
func (s Steps) Recipe(options []string) (*Recipe, error) {
	p := &parser{}
	for _, name := range options {
		p.options = append(p.options, Option{Name: name})
	}
	r := &Recipe{Options: p.options, steps: p.steps(s)}
	return r, errors.Join(p.mistakes...)
}

func (p *parser) steps(written Steps) (steps []step) {
	for i, s := range written {
		steps = append(steps, p.step(s, i+1))
	}
	return steps
}

// A parser goes on after a mistake, so that all are reported at once.
type parser struct {
	stylesheets Stylesheets
	options     []Option
	mistakes    []error
	patternSize int64
	includes    int
}

func (p *parser) mistake(at yamlfile.Text, format string, args ...any) {
	p.mistakes = append(p.mistakes, at.Mistake(format, args...))
}

func (p *parser) spec(text yamlfile.Text) (marc.Spec, bool) {
	spec, err := marc.ParseSpec(text.Value)
	if err != nil {
		p.mistake(text, "%w", err)
	}
	return spec, err == nil
}
