package profile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/format/dc"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

type elementYAML struct {
	Name       yamlfile.Text `yaml:"name"`
	Label      yamlfile.Text `yaml:"label"`
	Help       yamlfile.Text `yaml:"help"`
	Example    yamlfile.Text `yaml:"example"`
	ExportAs   yamlfile.Text `yaml:"export_as"`
	Obligation yamlfile.Text `yaml:"obligation"`
	Repeatable yamlfile.Text `yaml:"repeatable"`

	Form      yamlfile.Text  `yaml:"form"`
	Precision yamlfile.Text  `yaml:"precision"`
	Allow     yamlfile.Texts `yaml:"allow"`
	Pattern   yamlfile.Text  `yaml:"pattern"`
	Choices   yamlfile.Texts `yaml:"choices"`

	From     yamlfile.Texts `yaml:"from"`
	From880  yamlfile.Texts `yaml:"from_880"`
	Role     yamlfile.Texts `yaml:"role"`
	Standard yamlfile.Texts `yaml:"standard"`
	Value    yamlfile.Texts `yaml:"value"`
	Typed    yamlfile.Text  `yaml:"typed"`
}

// place returns the first value that the entry gives, whose line is used in errors about
// the whole entry.
func (w elementYAML) place() yamlfile.Text {
	parts := yamlfile.Texts{w.Name, w.Label, w.Help, w.Example, w.ExportAs, w.Obligation, w.Repeatable, w.Form, w.Precision, w.Pattern, w.Typed}
	return cmp.Or(slices.Concat(parts, w.Allow, w.Choices, w.From, w.From880, w.Role, w.Standard, w.Value, yamlfile.Texts{{Line: 1}})...)
}

// A parser goes on after a mistake, so that all are reported at once.
type parser struct {
	*Profile
	institution finalize.Institution
	// lines says where the file names each element.
	lines       map[string]int
	mistakes    []error
	patternSize int64
}

func (p *parser) mistake(at yamlfile.Text, format string, args ...any) {
	p.mistakes = append(p.mistakes, at.Mistake(format, args...))
}

var namePattern = lazy.Regexp(`^\pL[\pL\pM\d._-]{0,79}$`)

// element adds an element or, if it is inherited, overrides the keys that the entry gives.
func (p *parser) element(w elementYAML) {
	name := strings.TrimSpace(w.Name.Value)
	if !namePattern().MatchString(name) {
		p.mistake(w.place(), `an element needs a "name" of letters, digits and full stops, such as Date.Digital`)
		return
	}
	d, inherited := p.Element(name)
	if line, twice := p.lines[strings.ToLower(name)]; twice {
		p.mistake(w.Name, "%s is on line %d already; make one entry of the two", name, line)
		return
	}
	if !inherited {
		d = Definition{Name: name, Label: name, Typed: true}
	}
	p.lines[d.Key()] = w.Name.Line
	d.Label, d.Help, d.Example = cmp.Or(w.Label.Value, d.Label), cmp.Or(w.Help.Value, d.Help), cmp.Or(w.Example.Value, d.Example)
	if w.Obligation.Given() || !inherited {
		d.Obligation = oneOf(p, cmp.Or(w.Obligation, yamlfile.Text{Line: w.Name.Line}), "the obligation of "+name, obligations)
	}
	if w.Repeatable.Given() {
		d.Repeatable = p.parseBool(w.Repeatable)
	}
	if w.ExportAs.Given() || !inherited {
		d.ExportAs = p.exportName(w)
	}
	p.form(w, &d)
	p.sources(w, &d)
	if inherited {
		p.Elements[p.index(name)] = d
	} else {
		p.Elements = append(p.Elements, d)
	}
}

func (p *parser) exportName(w elementYAML) string {
	name, err := dc.CheckElement(cmp.Or(w.ExportAs.Value, strings.ToLower(w.Name.Value)))
	switch {
	case err != nil && w.ExportAs.Given():
		p.mistake(w.ExportAs, "%w", err)
	case err != nil:
		p.mistake(w.Name, `Dublin Core has no %s; say what to "export_as", such as dc.description or local.note`, w.Name.Value)
	}
	return name
}

// sources reads where values come from. An entry that names one source replaces all that it inherits.
func (p *parser) sources(w elementYAML, d *Definition) {
	if fromMARC := len(w.From)+len(w.From880)+len(w.Standard) > 0; fromMARC || len(w.Value) > 0 {
		d.FromMARC, d.Typed = fromMARC, false
		d.from, d.from880, d.standard, d.Constants = p.specs(w.From), p.specs(w.From880), p.standard(w.Standard), nil
		d.roles = nil
	}
	if len(w.Role) > 0 && !d.FromMARC {
		p.mistake(w.Role[0], `%s has a "role" but no names to choose among; give it "from", such as 700abcdq`, d.Name)
	} else if len(w.Role) > 0 {
		d.roles = nil
		for _, role := range w.Role {
			d.roles = append(d.roles, roleKey(role.Value))
		}
	}
	for _, value := range w.Value {
		if text := p.constant(value); text == "" {
			d.Typed = true // the settings do not say, so a person must
		} else {
			d.Constants = append(d.Constants, text)
		}
	}
	// Those that are inherited must suit a new form too.
	var err error
	if d.Constants, err = d.readAll(d.Constants); err != nil {
		p.mistake(cmp.Or(append(w.Value, w.Name)...), "%w", err)
	}
	if w.Typed.Given() {
		if d.Typed = p.parseBool(w.Typed); !d.Typed && d.OnlyTyped() {
			p.mistake(w.Typed, `%s has no source; give it "from", "standard" or "value", or let it be typed`, d.Name)
		}
	}
}

func (p *parser) specs(written yamlfile.Texts) (specs []marc.Spec) {
	for _, text := range written {
		spec, err := marc.ParseSpec(text.Value)
		if err != nil {
			p.mistake(text, "%w", err)
		}
		specs = append(specs, spec)
	}
	return specs
}

func (p *parser) standard(written yamlfile.Texts) (rules dc.Mapping) {
	var names []string
	for _, rule := range dc.Standard {
		names = append(names, rule.Element)
	}
	for _, text := range written {
		name := oneOf(p, text, "an element of the standard mapping", slices.Compact(slices.Sorted(slices.Values(names))))
		for _, rule := range dc.Standard {
			if rule.Element == name {
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

var braces = lazy.Regexp(`\{[^{}]*\}`)

// constant fills in the names in braces. It returns "" if the settings lack one.
func (p *parser) constant(written yamlfile.Text) string {
	settings := map[string]string{"{institution}": p.institution.Name, "{agency}": p.institution.Code}
	lacking := false
	text := braces().ReplaceAllStringFunc(written.Value, func(name string) string {
		value, known := settings[strings.ToLower(name)]
		if !known {
			p.mistake(written, "%s is not known; use {institution} or {agency}", name)
		}
		lacking = lacking || value == ""
		return value
	})
	if lacking {
		return ""
	}
	return crosswalk.Line(text)
}

func (p *parser) parseBool(written yamlfile.Text) bool {
	word := oneOf(p, written, "the answer", []string{"yes", "no", "true", "false"})
	return word == "yes" || word == "true"
}

// oneOf reads a word of a short list; what names the list in a mistake.
func oneOf[T ~string](p *parser, written yamlfile.Text, what string, words []T) T {
	word, ok := findWord(written.Value, words)
	if !ok {
		p.mistake(written, "%s must be %s", what, joinWithOr(words))
	}
	return word
}
