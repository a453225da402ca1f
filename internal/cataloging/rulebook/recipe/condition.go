package recipe

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/base/pattern"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A condition holds if all of its tests do.
type condition []test

// A test asks whether a name has a value, or one of some kind.
type test struct {
	source source
	// own is set if the test is about each field that the step works on.
	own *marc.Spec
	// fits returns the predicate for a value. It takes the run because it may depend on the record.
	fits   func(*run) func(string) bool
	wanted bool
}

var comparison = lazy.Regexp(`^(.+?)\s+((?i:is|contains|starts with|matches))\s+(.*)$`)

// condition reads the lines under "if" and "unless" of a step that works on a tag.
func (p *parser) condition(ifs, unlesses yamlfile.Texts, tag string) (c condition) {
	for i, text := range slices.Concat(ifs, unlesses) {
		t, name := test{wanted: i < len(ifs), fits: always(func(string) bool { return true })}, strings.TrimSpace(text.Value)
		if m := comparison().FindStringSubmatch(name); m != nil {
			name, t.fits = m[1], p.comparison(text, strings.ToLower(m[2]), m[3])
		}
		var ok bool
		if t.source, ok = p.source(name); !ok {
			p.mistake(text, `%q is no condition; name a field or one of %s, alone or followed by "is", "contains", "starts with" or "matches" and a value`, text.Value, p.names())
		}
		if spec, err := marc.ParseSpec(name); err == nil && spec.Tag == tag {
			t.own = &spec
		}
		c = append(c, t)
	}
	return c
}

func (p *parser) comparison(text yamlfile.Text, verb, value string) func(*run) func(string) bool {
	if len(value) > 1 && strings.ContainsAny(value[:1], `"'`) && value[0] == value[len(value)-1] {
		value = value[1 : len(value)-1]
	}
	if verb == "matches" {
		wanted := p.pattern(yamlfile.Text{Value: value, Line: text.Line})
		return func(r *run) func(string) bool {
			return func(have string) bool { return wanted.Matches(norm.NFC.String(have), r.budget) }
		}
	}
	wanted := p.template(yamlfile.Text{Value: value, Line: text.Line}, 0)
	compare := map[string]func(have, want string) bool{
		"contains":    strings.Contains,
		"starts with": strings.HasPrefix,
		"is":          func(have, want string) bool { return have == want || have == marc.Blanks(want) },
	}[verb]
	return func(r *run) func(string) bool {
		want, ok := wanted.first(r, nil)
		want = folded(marc21.Unpunctuated(want))
		return func(have string) bool { return ok && compare(folded(have), want) }
	}
}

func always(fits func(string) bool) func(*run) func(string) bool {
	return func(*run) func(string) bool { return fits }
}

// folded makes letter case and the Unicode form of accents not count.
func folded(text string) string {
	return strings.ToLower(norm.NFC.String(text))
}

// pattern compiles an expression. After a mistake it returns one that stands in for it.
func (p *parser) pattern(text yamlfile.Text) *pattern.Pattern {
	if p.patternSize <= pattern.MaxInAll {
		compiled, err := pattern.Compile(norm.NFC.String(text.Value))
		if err != nil {
			p.mistake(text, "the pattern cannot be read: %v", err)
		} else if p.patternSize += compiled.Size(); p.patternSize > pattern.MaxInAll {
			p.mistake(text, "the recipe's patterns are too long in all; make two recipes of it")
		} else {
			return compiled
		}
	}
	empty, _ := pattern.Compile("") // which is sound
	return empty
}

// holds runs the tests about the record if f is nil, and otherwise the tests about f.
func (c condition) holds(r *run, f *marc.Field) bool {
	for _, t := range c {
		var values []string
		switch {
		case (t.own == nil) != (f == nil):
			continue
		case f == nil:
			values = t.source(r)
		case t.own.Matches(*f):
			values = valuesOf(*t.own, *f)
		}
		if slices.ContainsFunc(values, t.fits(r)) != t.wanted {
			return false
		}
	}
	return true
}
