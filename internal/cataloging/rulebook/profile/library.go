package profile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

// MaxElements is the most elements in one file.
const MaxElements = 500

// A Library is what a profile may refer to.
type Library struct {
	Institution finalize.Institution
	// Texts are the profiles that can be extended, by their names in small letters.
	Texts map[string]string
}

type profileYAML struct {
	Description string        `yaml:"description"`
	Extends     yamlfile.Text `yaml:"extends"`
	Elements    []elementYAML `yaml:"elements"`
}

func (w profileYAML) parent() string { return strings.ToLower(strings.TrimSpace(w.Extends.Value)) }

// Extends returns the name of the profile that a text extends, even if it has mistakes.
func Extends(text string) string {
	var written profileYAML
	_ = yamlfile.Decode([]byte(text), &written, nil) // invalid YAML extends nothing
	return written.parent()
}

// Parse reads a profile. Its error names every mistake by line, one a line.
func (l Library) Parse(name, text string) (*Profile, error) {
	return l.parse([]string{name}, text)
}

// parse reads a profile. lineage names the chain of profiles that led to it, each
// extending the next, and ends with its own name.
func (l Library) parse(lineage []string, text string) (*Profile, error) {
	var written profileYAML
	misread := yamlfile.Decode([]byte(text), &written, nil)
	if misread != nil && !yamlfile.IsPartial(misread) {
		return nil, misread
	}
	profile := &Profile{Name: lineage[len(lineage)-1], Description: written.Description}
	switch {
	case len(written.Elements) > MaxElements:
		return nil, written.Elements[MaxElements].place().Mistake("a profile has at most %d elements; move some to another that it extends", MaxElements)
	case written.parent() != "":
		parent, err := l.parent(lineage, written.parent())
		if err != nil {
			// Without the parent, every inherited element would seem to lack something.
			return nil, written.Extends.Mistake("%w", err)
		}
		profile.Elements = parent.Elements
	case len(written.Elements) == 0:
		return nil, cmp.Or(misread, errors.New(`line 1: the profile is empty; give it "elements", or another that it "extends"`))
	}
	p := &parser{Profile: profile, institution: l.Institution, lines: map[string]int{}}
	for _, element := range written.Elements {
		p.element(element)
	}
	if err := yamlfile.Join(append(p.mistakes, misread)...); err != nil {
		return nil, err
	}
	return profile, nil
}

// A cycle lists profiles that extend each other in a loop. The first is repeated at the end.
type cycle []string

func (c cycle) Error() string {
	return "a profile cannot extend itself, as here: " + strings.Join(c, " extends ")
}

func (l Library) parent(lineage []string, name string) (*Profile, error) {
	text, known := l.Texts[name]
	if at := slices.Index(lineage, name); at >= 0 {
		return nil, cycle(append(lineage[at:], name))
	}
	if !known {
		return nil, fmt.Errorf("there is no profile %q to extend; use one of %s", name, strings.Join(slices.Sorted(maps.Keys(l.Texts)), ", "))
	}
	parent, err := l.parse(append(lineage, name), text)
	if c, ok := errors.AsType[cycle](err); ok {
		return nil, c
	}
	if err != nil {
		first, _, _ := strings.Cut(err.Error(), "\n")
		return nil, fmt.Errorf("%s has a mistake of its own, at its %s", name, first)
	}
	return parent, nil
}
