// Package recipe changes records by steps that a cataloguer has written down in
// a short YAML file. docs/recipes.md describes the language.
package recipe

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/yamlfile"
)

//go:embed builtin
var builtin embed.FS

// Builtin holds the recipes that come with marcgrid.
var Builtin, _ = fs.Sub(builtin, "builtin") // the folder is embedded above

// MaxSteps is the most steps in a recipe.
const MaxSteps = 500

// A Recipe has been read and found sound.
type Recipe struct {
	Description string
	Options     []Option
	// DublinCore is empty unless the recipe has a mapping of its own.
	DublinCore dc.Mapping

	when  condition
	steps []step
}

// A Stylesheet transforms a record.
type Stylesheet func(*marc.Record) (*marc.Record, error)

// Stylesheets finds the stylesheet that a recipe names.
type Stylesheets func(path string) (Stylesheet, error)

type writtenRecipe struct {
	Description string          `yaml:"description"`
	Options     []writtenOption `yaml:"options"`
	If          yamlfile.Texts  `yaml:"if"`
	Unless      yamlfile.Texts  `yaml:"unless"`
	Steps       Steps           `yaml:"steps"`
	DublinCore  writtenMapping  `yaml:"dublin_core"`
}

// Parse reads a recipe. Its error names every mistake by line, one a line. A
// recipe may name a stylesheet only if stylesheets is not nil.
func Parse(text []byte, stylesheets Stylesheets) (*Recipe, error) {
	var written writtenRecipe
	if err := yamlfile.Decode(text, &written, nil); err != nil {
		return nil, err
	}
	switch {
	case len(written.Steps) == 0 && len(written.DublinCore.Elements) == 0:
		return nil, errors.New(`line 1: the recipe does nothing; give it "steps" or "dublin_core"`)
	case len(written.Steps) > MaxSteps:
		return nil, fmt.Errorf("the recipe has %d steps; the most is %d", len(written.Steps), MaxSteps)
	}
	p := &parser{stylesheets: stylesheets}
	for _, option := range written.Options {
		p.option(option)
	}
	r := &Recipe{Description: written.Description, Options: p.options, when: p.condition(written.If, written.Unless, "")}
	r.steps, r.DublinCore = p.steps(written.Steps), p.mapping(written.DublinCore)
	return r, errors.Join(p.mistakes...)
}

// Steps are the steps of a recipe as written, which another YAML file may hold.
type Steps []writtenStep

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

// A Prepared recipe has been told all that it needs besides a record. It may run
// on many goroutines at once. The zero value changes nothing.
type Prepared struct {
	Recipe
	// Agency and Language are the institution's code and its language of cataloguing.
	Agency, Language string
	// Scan is the address of the edition's scan, where the record may not have it.
	Scan string

	chosen map[string]string
}

// A run is the work on one record.
type run struct {
	Prepared
	*marc.Record
}

// HasSteps reports whether the recipe can change a record at all.
func (r Recipe) HasSteps() bool { return len(r.steps) > 0 }

// Apply returns what the recipe makes of a record, which stays as it is.
func (p Prepared) Apply(record *marc.Record) (*marc.Record, error) {
	r := &run{Prepared: p, Record: record}
	if r.chosen = r.withDefaults(); !p.HasSteps() || !p.when.holds(r, nil) {
		return record, nil
	}
	r.Record = record.Clone()
	for _, s := range p.steps {
		if err := s.apply(r); err != nil {
			return nil, fmt.Errorf("line %d of the recipe: %w", s.line, err)
		}
	}
	return r.Record, nil
}

// Writer returns a writer that applies the recipe first, and follows its mapping.
func (p Prepared) Writer(w format.Writer) format.Writer {
	w = w.Mapped(p.DublinCore)
	write := w.Append
	w.Append = func(b []byte, r *marc.Record) ([]byte, error) {
		r, err := p.Apply(r)
		if err != nil {
			return b, err
		}
		return write(b, r)
	}
	return w
}

// maxSize stops a recipe that doubles its text with every step.
const maxSize = 4 << 20

var errTooLarge = fmt.Errorf("the record would grow past %d MB", maxSize>>20)

func checkSize(r *marc.Record) error {
	size := 0
	for i := range r.Fields {
		size += sizeOf(r.Fields[i])
	}
	if size > maxSize {
		return errTooLarge
	}
	return nil
}

func sizeOf(f marc.Field) int {
	const markup = 40 // what a field or subfield takes in MARCXML, roughly
	size := markup + len(f.Value)
	for _, s := range f.Subfields {
		size += markup + len(s.Value)
	}
	return size
}
