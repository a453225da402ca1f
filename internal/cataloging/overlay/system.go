// Package overlay lays a better description over a library's own record, the home
// record. Its number, local fields, links and holdings pass through untouched.
package overlay

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A System says how one library system marks its records. Lists of tags take patterns such as 9XX.
type System struct {
	Name  string `yaml:"name"`
	Title string `yaml:"title"`
	// Marks are the signs by which its records are recognised. Any one will do.
	Marks []Mark `yaml:"marks"`
	// NumberAt is where the number stands that it overlays on.
	NumberAt Place `yaml:"number"`
	// Own are the fields that it writes for itself, and Items those that hold its items.
	Own   []string `yaml:"own"`
	Items []string `yaml:"items"`
	// ItemNote is the subfield of an item that holds a note for staff.
	ItemNote string `yaml:"item_note"`
	// Keep are further fields that a library wants passed through.
	Keep []string `yaml:"keep"`
	// Loading tells a librarian how to load the result.
	Loading string `yaml:"loading"`
}

// A Place is a field or one subfield of it, as in 001 or 999$c.
type Place string

var placePattern = regexp.MustCompile(`^[0-9A-Z]{3}(\$[0-9a-z])?$`)

// values returns what a record has in the place.
func (p Place) values(r *marc.Record) (values []string) {
	tag, code, isSubfield := strings.Cut(string(p), "$")
	for _, f := range r.Fields {
		switch {
		case f.Tag != tag:
		case isSubfield:
			values = slices.AppendSeq(values, f.Values(code))
		default:
			values = append(values, f.Value)
		}
	}
	return values
}

// A Mark is a place whose value fits a regular expression.
type Mark struct {
	Field   Place  `yaml:"field"`
	Pattern string `yaml:"pattern"`

	compiled *regexp.Regexp
}

// Systems are in the order in which they are tried. The last stands for any other.
type Systems []*System

//go:embed systems.yaml
var presetFile []byte

// Presets returns the systems that marcgrid knows. They must not be changed.
var Presets = sync.OnceValue(func() (presets Systems) {
	err := yaml.Unmarshal(presetFile, &presets)
	for _, s := range presets {
		err = errors.Join(err, s.prepare())
	}
	if err != nil {
		panic("overlay: systems.yaml is damaged: " + err.Error())
	}
	return presets
})

func (s *System) prepare() (err error) {
	places := []Place{s.NumberAt}
	for i := range s.Marks {
		m := &s.Marks[i]
		if m.compiled, err = regexp.Compile(m.Pattern); err != nil {
			return fmt.Errorf("the pattern of a mark of %s: %w", s.Name, err)
		}
		places = append(places, m.Field)
	}
	for _, p := range places {
		if !placePattern.MatchString(string(p)) {
			return fmt.Errorf("%q does not name a field of %s; write it as in 001 or 999$c", p, s.Name)
		}
	}
	for _, tag := range slices.Concat(s.Own, s.Items, s.Keep) {
		if len(tag) != 3 {
			return fmt.Errorf("%q is not a tag of %s; write it as in 952 or 9XX", tag, s.Name)
		}
	}
	return nil
}

// Adjusted returns the systems with a library's changes. A change with a known name
// replaces what it gives of that system. Any other is a new system, and is tried first.
func (l Systems) Adjusted(changes []System) (Systems, error) {
	l = slices.Clone(l)
	for _, c := range changes {
		if c.Name = strings.ToLower(c.Name); c.Name == "" {
			return nil, errors.New("a system has no name")
		}
		at := slices.IndexFunc(l, func(s *System) bool { return s.Name == c.Name })
		if at < 0 {
			other := *l[len(l)-1]
			other.Title, at = c.Name, 0
			l = slices.Insert(l, 0, &other)
		}
		old := l[at]
		c.Title, c.NumberAt, c.Loading = cmp.Or(c.Title, old.Title), cmp.Or(c.NumberAt, old.NumberAt), cmp.Or(c.Loading, old.Loading)
		c.ItemNote = cmp.Or(c.ItemNote, old.ItemNote)
		c.Marks, c.Own, c.Items, c.Keep = given(c.Marks, old.Marks), given(c.Own, old.Own), given(c.Items, old.Items), given(c.Keep, old.Keep)
		if err := c.prepare(); err != nil {
			return nil, err
		}
		l[at] = &c
	}
	return l, nil
}

func given[T any](list, fallback []T) []T {
	if list == nil {
		list = fallback
	}
	return slices.Clone(list)
}

// Named returns the system with a name, in any letter case.
func (l Systems) Named(name string) (*System, error) {
	var names []string
	for _, s := range l {
		if strings.EqualFold(s.Name, name) {
			return s, nil
		}
		names = append(names, s.Name)
	}
	return nil, fault.Invalid("%q is not a library system that marcgrid knows. Choose from %s.", name, strings.Join(names, ", "))
}

// Recognize returns the system whose marks most of the records have. It is never nil.
func (l Systems) Recognize(records ...*marc.Record) *System {
	votes := make([]int, len(l))
	for _, r := range records {
		if at := slices.IndexFunc(l, func(s *System) bool { return s.marks(r) }); at >= 0 {
			votes[at]++
		}
	}
	// A few marked records are copy that came from such a system.
	if most := slices.Max(votes); most > 0 && 5*most >= len(records) {
		return l[slices.Index(votes, most)]
	}
	return l[len(l)-1]
}

func (s *System) marks(r *marc.Record) bool {
	return slices.ContainsFunc(s.Marks, func(m Mark) bool { return slices.ContainsFunc(m.Field.values(r), m.compiled.MatchString) })
}

// Number returns the number that the system overlays a record on, or failing that its 001.
func (s *System) Number(home *marc.Record) string {
	return strings.TrimSpace(cmp.Or(append(s.NumberAt.values(home), home.First("001").Value)...))
}

// ForLoading returns a record without its items, of which a loader might make new ones.
func (s *System) ForLoading(r *marc.Record) *marc.Record {
	return &marc.Record{Leader: r.Leader, Fields: slices.DeleteFunc(slices.Clone(r.Fields), func(f marc.Field) bool { return f.Is(s.Items...) })}
}
