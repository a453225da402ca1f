package dc

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Value is one statement about a resource.
type Value struct {
	// Element is named as DSpace names it: dc.title, dc.description.abstract,
	// or another schema's, such as thesis.degree.name.
	Element  string
	Text     string
	Language string
}

// A Rule says where the values of an element come from. It may have any of
// From, Value and Derive.
type Rule struct {
	// Element is a name that [CheckElement] returned.
	Element string
	// From gives a value for each field that a spec matches, and for each of
	// its 880s. A spec of one subfield, such as 650z, gives one for each of those.
	From []marc.Spec
	// Value is a constant, which every record gets.
	Value string
	// Derive gives values that the field notation cannot name.
	Derive func(*marc.Record) []string
	// Language is that of the values, such as en or en_US.
	Language string
}

// A Mapping turns records into Dublin Core. It is data, so that a table's
// columns are known before its first row.
type Mapping []Rule

// Values returns what a rule makes of a record. Closing ISBD punctuation is
// trimmed, though a note keeps its full stop; subdivisions are joined by --;
// and a heading named by its tag alone comes without its relator terms.
func (rule Rule) Values(r *marc.Record) []Value {
	return Mapping{rule}.Values(r)
}

// Values returns the values of each rule in turn, none empty and none twice.
func (m Mapping) Values(r *marc.Record) []Value {
	fields := append(crosswalk.Fields(r), crosswalk.Field{Field: marc.Control(marc.LeaderTag, r.Leader)})
	present := tagsOf(fields)
	values := make([]Value, 0, len(fields))
	var specs []marc.Spec
	for i := range m {
		rule := &m[i]
		add := func(text string) {
			if v := (Value{rule.Element, text, rule.Language}); text != "" && !slices.Contains(values, v) {
				values = append(values, v)
			}
		}
		specs = present.appendPossible(specs[:0], rule.From)
		for j := range fields {
			for k := range specs {
				if specs[k].Matches(fields[j].Field) {
					extract(specs[k], fields[j].Field, add)
				}
			}
		}
		if rule.Derive != nil {
			for _, text := range rule.Derive(r) {
				add(crosswalk.Line(text))
			}
		}
		add(crosswalk.Line(rule.Value))
	}
	return values
}

// A tagSet holds the numeric tags of a record. Most specs of a mapping name
// fields that a record lacks, and need not be tried on each field.
type tagSet [1000]bool

func tagsOf(fields []crosswalk.Field) (set tagSet) {
	for i := range fields {
		if n, ok := tagNumber(fields[i].Tag); ok {
			set[n] = true
		}
	}
	return set
}

func (set *tagSet) appendPossible(possible, specs []marc.Spec) []marc.Spec {
	for i := range specs {
		if n, ok := tagNumber(specs[i].Tag); !ok || set[n] {
			possible = append(possible, specs[i])
		}
	}
	return possible
}

func tagNumber(tag string) (n int, ok bool) {
	for i := range len(tag) {
		if tag[i] < '0' || tag[i] > '9' {
			return 0, false
		}
		n = n*10 + int(tag[i]-'0')
	}
	return n, len(tag) == 3
}
