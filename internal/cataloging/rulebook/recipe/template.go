package recipe

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A template is text with names between braces, which stand for their values.
type template []piece

// A piece is text, a name's values, or what a group of a pattern has matched.
type piece struct {
	text   string
	source source
	group  *int
}

var (
	braces = lazy.Regexp(`\{([^{}]*)\}`)
	// signs are MarcEdit's names for the characters that mean something here.
	signs = map[string]string{"dollar": "$", "lcub": "{", "rcub": "}"}
)

// template reads text in which {0} to {groups-1} stand for what a pattern has matched.
func (p *parser) template(text yamlfile.Text, groups int) (t template) {
	end := 0
	for _, m := range braces().FindAllStringSubmatchIndex(text.Value, -1) {
		t = append(t, piece{text: text.Value[end:m[0]]})
		name := strings.TrimSpace(text.Value[m[2]:m[3]])
		end = m[1]
		if group, err := strconv.Atoi(name); err == nil && len(name) < 3 && group >= 0 && group < groups {
			t = append(t, piece{group: &group})
		} else if sign, ok := signs[name]; ok {
			t = append(t, piece{text: sign})
		} else if source, ok := p.source(name); ok {
			t = append(t, piece{source: source})
		} else {
			p.mistake(text, "{%s} has no meaning here; name a field, as in {245a}, or one of %s", name, p.names())
		}
	}
	return append(t, piece{text: text.Value[end:]})
}

// first fills in the first value of each name. It reports false if one has none.
func (t template) first(r *run, groups []string) (string, bool) {
	for text := range t.each(r, groups) {
		return text, true
	}
	return "", false
}

// each yields the text for every value of the first name, with the first value
// of the others. It yields nothing if a name has no value.
func (t template) each(r *run, groups []string) iter.Seq[string] {
	return func(yield func(string) bool) {
		parts, varying, values := make([]string, len(t)), -1, []string{""}
		size := 0
		for i, piece := range t {
			switch parts[i] = piece.text; {
			case piece.group != nil:
				parts[i] = groups[*piece.group]
			case piece.source != nil:
				found := piece.source(r)
				if len(found) == 0 {
					return
				}
				if parts[i] = found[0]; varying < 0 {
					varying, values = i, found
				}
			}
			// Stop here: this is already enough for the step to fail as too large.
			if size += len(parts[i]); size > maxSize {
				break
			}
		}
		for _, value := range values {
			if varying >= 0 {
				parts[varying] = value
			}
			if !yield(strings.Join(parts, "")) {
				return
			}
		}
	}
}

func (t template) hasNames() bool {
	return slices.ContainsFunc(t, func(p piece) bool { return p.source != nil })
}

// A fieldTemplate is a field whose value or subfields are templates.
type fieldTemplate struct {
	marc.Field
	values []template
}

func (p *parser) fieldTemplate(text yamlfile.Text) (fieldTemplate, bool) {
	f, err := marc.ParseField(text.Value)
	switch {
	case err != nil:
		p.mistake(text, "%w", err)
	case !f.Is("XXX"):
		p.mistake(text, "%q does not start with a tag of three digits", text.Value)
	case f.Value == "" && len(f.Subfields) == 0:
		p.mistake(text, `field %s is empty; write a whole field, as in "500 ## $a A note."`, f.Tag)
	case f.IsControl():
		return fieldTemplate{f, []template{p.template(yamlfile.Text{Value: marc.Blanks(f.Value), Line: text.Line}, 0)}}, true
	default:
		t := fieldTemplate{Field: f}
		for _, s := range f.Subfields {
			t.values = append(t.values, p.template(yamlfile.Text{Value: s.Value, Line: text.Line}, 0))
		}
		return t, true
	}
	return fieldTemplate{}, false
}

// fill repeats a subfield for each value of its name, and leaves it out if there
// is none. It reports false if that leaves no subfield with a name.
func (t fieldTemplate) fill(r *run) (f marc.Field, ok bool) {
	if f = t.Field; f.IsControl() {
		f.Value, ok = t.values[0].first(r, nil)
		return f, ok
	}
	f.Subfields, ok = nil, !slices.ContainsFunc(t.values, template.hasNames)
	size := 0
	for i, value := range t.values {
		for text := range value.each(r, nil) {
			f.Add(t.Subfields[i].Code, text)
			ok = ok || value.hasNames()
			if size += len(text) + 1; size > maxSize {
				return f, true
			}
		}
	}
	return f, ok && len(f.Subfields) > 0
}
