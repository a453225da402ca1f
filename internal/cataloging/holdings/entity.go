package holdings

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// An entity is a description with its copies.
type entity struct {
	copySet
	first *marc.Record
	// more holds what only later records have, such as the link to one volume's scan.
	more []marc.Linked
	// single are those of more that a record has only once.
	single []marc.Field
	seen   map[string]bool
}

// addFields adds the fields of a later record that are new and do not conflict with the
// first record's.
func (e *entity) addFields(r *marc.Record, m Mapping) {
	if e.seen == nil {
		e.seen = map[string]bool{}
		for _, f := range e.first.Fields {
			e.seen[f.Without("6").String()] = true
		}
	}
	for _, l := range r.Linked() {
		key := l.Field.Without("6").String()
		if e.seen[key] || m.isHolding(l) {
			continue
		}
		e.seen[key] = true
		rival := func(f marc.Field) bool { return marc21.Rivals(f, l.Field) }
		switch {
		case !marc21.HasRivals(l.Field):
			e.more = append(e.more, l)
		case !slices.ContainsFunc(e.first.Fields, rival) && !slices.ContainsFunc(e.single, rival):
			e.more, e.single = append(e.more, l), append(e.single, l.Field)
		}
	}
}

func (e *entity) record(m Mapping) *marc.Record {
	if len(e.copies) == 0 && len(e.more) == 0 {
		return e.first
	}
	description := slices.DeleteFunc(e.first.Linked(), m.isHolding)
	return &marc.Record{Leader: e.first.Leader, Fields: marc.Flatten(slices.Concat(description, e.more, e.copies))}
}

func (m Mapping) isHolding(l marc.Linked) bool {
	return l.Field.Tag == "852" || m.isCopy(l.Field)
}
