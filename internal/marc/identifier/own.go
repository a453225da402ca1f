package identifier

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Own returns those of [All] that name the record's own item, and not the one that it reproduces.
func Own(r *marc.Record) []ID {
	borrowed := Borrowed(r)
	return slices.DeleteFunc(All(r), func(id ID) bool { return slices.Contains(borrowed, id) })
}

// Borrowed returns the numbers that the record of an e-book or a microform gives for
// another form, in 776. Such records often repeat them in 010, 020 or 035.
func Borrowed(r *marc.Record) (ids []ID) {
	if !r.Has("776") || marc21.CarrierOf(r) == marc21.Original {
		return nil
	}
	own, _ := ownID(r)
	add := func(id ID, ok bool) {
		if ok && id != own {
			ids = appendNew(ids, id)
		}
	}
	for f := range r.All("776") {
		for number := range f.Values("w") {
			add(InSystemNumber(number))
			add(LCCN.Parse(number))
		}
		for number := range f.Values("z") {
			add(ISBN.Parse(number))
		}
		add(ISSN.Parse(f.Get("x")))
	}
	return ids
}
