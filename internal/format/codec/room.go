package codec

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Room is the memory of one decoded record. Whoever is done with each record
// before the next can use one Room for all, which spares most allocation. The
// zero Room is ready for use.
type Room struct {
	fields    []marc.Field
	subfields []marc.Subfield
}

// Fields returns an empty slice that holds so many fields. It ends the life of the last.
func (r *Room) Fields(n int) []marc.Field {
	r.fields = slices.Grow(r.fields[:0], n)
	return r.fields
}

// Subfields is [Room.Fields] for the subfields of all fields.
func (r *Room) Subfields(n int) []marc.Subfield {
	r.subfields = slices.Grow(r.subfields[:0], n)
	return r.subfields
}
