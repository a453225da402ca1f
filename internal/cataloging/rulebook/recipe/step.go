package recipe

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

type stepYAML struct {
	Add        yamlfile.Text  `yaml:"add"`
	Remove     yamlfile.Texts `yaml:"remove"`
	Set        yamlfile.Text  `yaml:"set"`
	Move       yamlfile.Text  `yaml:"move"`
	Replace    yamlfile.Text  `yaml:"replace"`
	Split      yamlfile.Text  `yaml:"split"`
	Recipe     yamlfile.Text  `yaml:"recipe"`
	Stylesheet yamlfile.Text  `yaml:"stylesheet"`

	To      yamlfile.Text `yaml:"to"`
	After   yamlfile.Text `yaml:"after"`
	Find    yamlfile.Text `yaml:"find"`
	Pattern yamlfile.Text `yaml:"pattern"`
	With    yamlfile.Text `yaml:"with"`

	If     yamlfile.Texts `yaml:"if"`
	Unless yamlfile.Texts `yaml:"unless"`
}

// A step is one or more edits, such as the removal of each of several tags.
type step struct {
	line  int
	edits []edit
}

// An edit works on the fields that its target and its condition select.
type edit struct {
	target marc.Spec
	when   condition
	do     func(*run, edit) error
}

func (s step) apply(r *run) error {
	const stepsPerField = 20
	for _, e := range s.edits {
		if r.budget.Spend(stepsPerField * len(r.Fields) * (1 + len(e.when))); r.budget.Err() != nil {
			return r.budget.Err()
		}
		if !e.when.holds(r, nil) {
			continue
		}
		if err := e.do(r, e); err != nil {
			return err
		}
	}
	return checkSize(r.Record)
}

// selected returns the positions of the fields that an edit works on.
func (e edit) selected(r *run) (positions []int) {
	for i := range r.Fields {
		if f := &r.Fields[i]; e.target.Matches(*f) && e.when.holds(r, f) {
			positions = append(positions, i)
		}
	}
	return positions
}

// A verb is what a step can do, and the keys that may go with it.
type verb struct {
	name  string
	texts []yamlfile.Text
	takes string
	parse func(yamlfile.Text, stepYAML) edit
}

func (p *parser) step(w stepYAML, number int) step {
	verbs := slices.DeleteFunc([]verb{
		{"add", []yamlfile.Text{w.Add}, "to", p.add},
		{"remove", w.Remove, "", p.remove},
		{"set", []yamlfile.Text{w.Set}, "to after", p.set},
		{"move", []yamlfile.Text{w.Move}, "to", p.move},
		{"replace", []yamlfile.Text{w.Replace}, "find pattern with", p.replace},
		{"split", []yamlfile.Text{w.Split}, "to", p.split},
		{"recipe", []yamlfile.Text{w.Recipe}, "", p.include},
		{"stylesheet", []yamlfile.Text{w.Stylesheet}, "", p.stylesheet},
	}, func(v verb) bool { return len(v.texts) == 0 || !v.texts[0].Given() })
	if len(verbs) == 0 {
		p.noVerb(w, number)
		return step{}
	}
	v := verbs[0]
	if len(verbs) > 1 {
		p.mistake(verbs[1].texts[0], `a step does one thing; begin another with "- " for %q or %q`, v.name, verbs[1].name)
	}
	for i, text := range []yamlfile.Text{w.To, w.After, w.Find, w.Pattern, w.With} {
		if key := []string{"to", "after", "find", "pattern", "with"}[i]; text.Given() && !strings.Contains(v.takes, key) {
			p.mistake(text, "%q does not go with %q", key, v.name)
		}
	}
	s := step{line: v.texts[0].Line}
	for _, text := range v.texts {
		e, reported := v.parse(text, w), len(p.mistakes)
		if e.when = p.condition(w.If, w.Unless, e.ownTag()); len(s.edits) > 0 {
			p.mistakes = p.mistakes[:reported] // once is enough
		}
		s.edits = append(s.edits, e)
	}
	return s
}

// ownTag returns the tag whose fields the condition tests one at a time.
func (e edit) ownTag() string {
	if e.target.Tag == marc.LeaderTag {
		return ""
	}
	return e.target.Tag
}

func (p *parser) noVerb(w stepYAML, number int) {
	const advice = "needs one of add, remove, set, move, replace, split, recipe or stylesheet, with a value"
	others := slices.Concat(w.If, w.Unless, yamlfile.Texts{w.To, w.After, w.Find, w.Pattern, w.With})
	if at := slices.IndexFunc(others, yamlfile.Text.Given); at >= 0 {
		p.mistake(others[at], "this step "+advice)
		return
	}
	p.mistakes = append(p.mistakes, fmt.Errorf("step %d "+advice, number))
}

func (p *parser) stylesheet(path yamlfile.Text, _ stepYAML) edit {
	if p.stylesheets == nil {
		p.mistake(path, "only a recipe on the server's disk may run a stylesheet; ask whoever runs marcgrid to put this one in its recipes folder")
		return edit{}
	}
	transform, err := p.stylesheets(path.Value)
	if err != nil {
		p.mistake(path, "%w", err)
	}
	return edit{do: func(r *run, _ edit) (err error) {
		r.Record, err = transform(r.Record)
		return err
	}}
}

// withoutError adapts an edit function that cannot fail.
func withoutError(do func(*run, edit)) func(*run, edit) error {
	return func(r *run, e edit) error {
		do(r, e)
		return nil
	}
}
