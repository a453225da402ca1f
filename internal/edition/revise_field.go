package edition

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// sameKind reports whether two fields have one tag and, in 264, one function.
func sameKind(a, b marc.Linked) bool {
	return a.Field.Tag == b.Field.Tag && (a.Field.Tag != "264" || a.Field.Ind2 == b.Field.Ind2)
}

// sameLead reports whether two fields are forms of one: of a kind that a record has once, or alike in $a.
func sameLead(a, b marc.Linked) bool {
	once := a.Field.IsControl() || a.Field.Is("041", "1XX", "245", "250", "264", "300", "310", "502")
	return sameKind(a, b) && (once || sameA(a.Field, b.Field))
}

func sameA(a, b marc.Field) bool {
	return slices.Equal(normalize.Words(a.Get("a")), normalize.Words(b.Get("a")))
}

// A merger chooses between values, and notes whether two changes met.
type merger struct{ collided bool }

// mergeValue returns now if only the correction changed a value, and otherwise what the draft has.
func mergeValue[T comparable](m *merger, was, now, have T) T {
	if have == was {
		return now
	}
	m.collided = m.collided || now != was && now != have
	return have
}

// mergeField carries the change from was to now into have, and reports whether all of it went in.
func mergeField(was, now, have marc.Linked) (_ marc.Linked, whole bool) {
	switch {
	case sameButForLinks(was, have):
		return now, true
	case sameButForLinks(now, have):
		return have, true
	case have.Field.IsControl():
		return mergePositions(was.Field, now.Field, have.Field)
	case have.Field.Is("1XX", "6XX", "7XX") && !sameA(was.Field, now.Field) && !sameA(now.Field, have.Field):
		return have, false // the dates and links that were added belong to the old name
	}
	var m merger
	merged := marc.Linked{Field: m.subfields(was.Field.Without("6"), now.Field.Without("6"), have.Field.Without("6")), Scripts: have.Scripts}
	sameScripts := func(a, b marc.Linked) bool {
		return slices.EqualFunc(a.Scripts, b.Scripts, func(a, b marc.Field) bool { return a.Without("6").Equal(b.Without("6")) })
	}
	if sameScripts(was, have) {
		merged.Scripts = now.Scripts
	} else if !sameScripts(was, now) && !sameScripts(now, have) {
		m.collided = true
	}
	if m.collided {
		return have, false
	}
	return merged, true
}

// subfields merges each subfield. Only one side may have added or removed any, as their order is then known.
func (m *merger) subfields(was, now, have marc.Field) marc.Field {
	codes := func(f marc.Field) (s string) {
		for _, sub := range f.Subfields {
			s += sub.Code
		}
		return s
	}
	type place struct {
		code string
		nth  int
	}
	values := func(f marc.Field) (order []place, at map[place]string) {
		at = map[place]string{}
		seen := map[string]int{}
		for _, s := range f.Subfields {
			p := place{s.Code, seen[s.Code]}
			order, at[p] = append(order, p), s.Value
			seen[s.Code]++
		}
		return order, at
	}
	oldOrder, old := values(was)
	newOrder, next := values(now)
	order, kept := values(have)
	if mergeValue(m, codes(was), codes(now), codes(have)) != codes(have) {
		order = newOrder
	}
	for _, p := range oldOrder { // one side may have changed what the other removed
		mergeValue(m, old[p], next[p], kept[p])
	}
	f := marc.Data(have.Tag, mergeValue(m, was.Ind1, now.Ind1, have.Ind1), mergeValue(m, was.Ind2, now.Ind2, have.Ind2))
	for _, p := range order {
		f.Add(p.code, mergeValue(m, old[p], next[p], kept[p]))
	}
	return f
}

// widths gives the elements of 008 that are merged whole, by their first position: dates, country, illustrations and language.
var widths = map[int]int{6: 9, 15: 3, 18: 4, 35: 3}

func mergePositions(was, now, have marc.Field) (_ marc.Linked, whole bool) {
	old, next, kept := []rune(was.Value), []rune(now.Value), []rune(have.Value)
	if len(old) != len(kept) || len(next) != len(kept) {
		return marc.Linked{Field: have}, false
	}
	var m merger
	value := ""
	for from := 0; from < len(kept); {
		to := from + 1
		if have.Tag == "008" {
			to = min(from+max(widths[from], 1), len(kept))
		}
		value += mergeValue(&m, string(old[from:to]), string(next[from:to]), string(kept[from:to]))
		from = to
	}
	return marc.Linked{Field: marc.Control(have.Tag, value)}, !m.collided
}
