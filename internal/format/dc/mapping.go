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
	Element  string `json:"element"`
	Text     string `json:"text"`
	Language string `json:"language,omitempty"`
}

// isAmong tries the text first, which nearly always tells values apart by its length alone.
func (v Value) isAmong(values []Value) bool {
	for i := range values {
		if values[i].Text == v.Text && values[i] == v {
			return true
		}
	}
	return false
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
	return m.appendValues(nil, r)
}

// Rewritten returns a mapping whose constant and derived values, which need not
// be from the record, pass through rewrite.
func (m Mapping) Rewritten(rewrite func(string) string) Mapping {
	m = slices.Clone(m)
	for i, rule := range m {
		if m[i].Value = rewrite(rule.Value); rule.Derive != nil {
			m[i].Derive = func(r *marc.Record) (texts []string) {
				for _, text := range rule.Derive(r) {
					texts = append(texts, rewrite(text))
				}
				return texts
			}
		}
	}
	return m
}

// usualCount is more fields, or values, than most records have. Slices of this size stay on the stack.
const usualCount = 64

func (m Mapping) appendValues(values []Value, r *marc.Record) []Value {
	fields := append(make([]crosswalk.Field, 0, usualCount), crosswalk.Field{Field: marc.Control(marc.LeaderTag, r.Leader)})
	fields = crosswalk.AppendFields(fields, r)
	var index tagIndex
	index.add(fields)
	texts := make([]string, 0, usualCount)
	for i := range m {
		rule := &m[i]
		texts = index.appendTexts(texts[:0], rule.From, fields)
		if rule.Derive != nil {
			for _, text := range rule.Derive(r) {
				texts = append(texts, crosswalk.Line(text))
			}
		}
		if rule.Value != "" {
			texts = append(texts, crosswalk.Line(rule.Value))
		}
		for _, text := range texts {
			if v := (Value{rule.Element, text, rule.Language}); text != "" && !v.isAmong(values) {
				values = append(values, v)
			}
		}
	}
	return values
}
