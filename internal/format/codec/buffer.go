package codec

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Buffer is reusable memory for one decoded record. A caller that is done with each
// record before the next can use one Buffer for all, which avoids most allocation. The
// zero Buffer is ready for use.
type Buffer struct {
	fields    []marc.Field
	subfields []marc.Subfield
}

// Fields returns an empty slice with capacity for n fields. It reuses the memory of the
// slice that it returned before.
func (r *Buffer) Fields(n int) []marc.Field {
	r.fields = slices.Grow(r.fields[:0], n)
	return r.fields
}

// Subfields is [Buffer.Fields] for the subfields of all fields.
func (r *Buffer) Subfields(n int) []marc.Subfield {
	r.subfields = slices.Grow(r.subfields[:0], n)
	return r.subfields
}
