package recipe

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

// An Option is something that whoever runs a recipe may choose.
type Option struct {
	Name    string   `json:"name"`
	Label   string   `json:"label"`
	Help    string   `json:"help"`
	Choices []string `json:"choices,omitempty" doc:"The first is the default. Without them the option takes any text."`

	fallback template
}

type optionYAML struct {
	Name    yamlfile.Text `yaml:"name"`
	Label   string        `yaml:"label"`
	Help    string        `yaml:"help"`
	Choices []string      `yaml:"choices"`
	Default yamlfile.Text `yaml:"default"`
}

var optionName = lazy.Regexp(`^[a-z][a-z_]*$`)

func (p *parser) option(w optionYAML) {
	o := Option{Name: strings.ToLower(w.Name.Value), Label: cmp.Or(w.Label, w.Name.Value), Help: w.Help, Choices: w.Choices, fallback: p.template(w.Default, 0)}
	_, taken := p.source(o.Name)
	switch {
	case !w.Name.Given():
		p.mistakes = append(p.mistakes, fmt.Errorf("option %d needs a name", len(p.options)+1))
	case !optionName().MatchString(o.Name):
		p.mistake(w.Name, "an option's name is made of letters and _, unlike %q", w.Name.Value)
	case taken:
		p.mistake(w.Name, "{%s} has a meaning already; give the option another name", o.Name)
	case len(o.Choices) > 0 && w.Default.Given():
		p.mistake(w.Default, "the first of the choices is the default; leave this line out")
	}
	p.options = append(p.options, o)
}

// Prepare checks the choices of options, each written as name=value or name={column:heading}.
func (r *Recipe) Prepare(choices []string) (Prepared, error) {
	chosen, columns := map[string]string{}, map[string]string{}
	for _, choice := range choices {
		name, value, ok := strings.Cut(choice, "=")
		if !ok {
			return Prepared{}, fmt.Errorf("write the option %q as name=value", choice)
		}
		at := slices.IndexFunc(r.Options, func(o Option) bool { return strings.EqualFold(o.Name, strings.TrimSpace(name)) })
		if at < 0 {
			return Prepared{}, fmt.Errorf("the recipe has no option %q; it has %s", name, cmp.Or(strings.Join(optionNames(r.Options), ", "), "none"))
		}
		option, value := r.Options[at], strings.TrimSpace(value)
		if strings.Contains(value, "\x00") || !utf8.ValidString(value) {
			return Prepared{}, fmt.Errorf("the option %s has a character that no record can hold; type it again", option.Name)
		}
		if column, ok := columnIn(value); ok {
			columns[option.Name] = column
			continue
		}
		delete(columns, option.Name)
		var err error
		if chosen[option.Name], err = option.accept(value); err != nil {
			return Prepared{}, err
		}
	}
	return Prepared{Recipe: *r, chosen: chosen, columns: columns}, nil
}

// accept returns a value as the option spells it.
func (o Option) accept(value string) (string, error) {
	if len(o.Choices) == 0 || value == "" {
		return value, nil
	}
	at := slices.IndexFunc(o.Choices, func(c string) bool { return strings.EqualFold(c, value) })
	if at < 0 {
		return "", fmt.Errorf("the option %s is %q; use one of %s", o.Name, value, strings.Join(o.Choices, ", "))
	}
	return o.Choices[at], nil
}

// With gives the options values that need no checking.
func (r *Recipe) With(values map[string]string) Prepared {
	return Prepared{Recipe: *r, chosen: values}
}

func optionNames(options []Option) (names []string) {
	for _, o := range options {
		names = append(names, o.Name)
	}
	return names
}

// withDefaults returns a value for every option. A default is worked out before
// the first step, which may remove what it is taken from.
func (r *run) withDefaults() map[string]string {
	values := make(map[string]string, len(r.Options))
	for _, o := range r.Options {
		fallback, _ := o.fallback.first(r, nil)
		if len(o.Choices) > 0 {
			fallback = o.Choices[0]
		}
		values[o.Name] = cmp.Or(r.chosen[o.Name], fallback)
	}
	return values
}
