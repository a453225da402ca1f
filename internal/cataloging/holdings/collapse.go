package holdings

import (
	"iter"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Counts tell what a collapse did.
type Counts struct {
	// Read is the number of records that went in.
	Read int
	// Copies is the number of 852s that came out.
	Copies int
	// Repeated counts the mentions of a copy after its first.
	Repeated int
	// Unread counts the fields with the mapping's tag that describe no copy. They stay as they are.
	Unread int
}

// Collapse returns one record for each bibliographic entity, in the order first met.
// An entity's records may be far apart, so it keeps one record of each until the
// stream ends. It changes none of those that it is given, but may return them.
func (m Mapping) Collapse(records iter.Seq[*marc.Record]) ([]*marc.Record, Counts) {
	var (
		counts   Counts
		entities []*entity
		byKey    = map[string]*entity{}
	)
	for r := range records {
		counts.Read++
		key := entityKey(r)
		e := byKey[key]
		if e == nil || key == "" {
			e = &entity{first: r}
			entities, byKey[key] = append(entities, e), e
		} else {
			e.addFields(r, m)
		}
		counts.Repeated += e.add(m.copiesOf(r))
	}
	collapsed := make([]*marc.Record, len(entities))
	for i, e := range entities {
		collapsed[i] = e.record(m)
		counts.Copies += len(e.copies)
		counts.Unread += len(slices.Collect(collapsed[i].All(m.Tag)))
	}
	return collapsed, counts
}

// entityKey is equal for the records of one entity, and empty if nothing identifies it.
func entityKey(r *marc.Record) string {
	number := identifier.OwnNumber(r)
	if strings.HasPrefix(number, "(") {
		return number
	}
	for _, id := range identifier.Of(r) {
		if id.Kind == identifier.OCLC {
			return id.ControlNumber()
		}
	}
	if number == "" {
		return ""
	}
	// A record number alone is not enough: every catalogue has a record 1.
	return number + " / " + normalize.Key(r.Title())
}
