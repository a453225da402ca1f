package identifier

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Leads returns the identifiers that may lead to other records of the same edition:
// the record's own, and the OCLC numbers of its other forms and of its host.
func Leads(r *marc.Record) []ID {
	ids, linked := All(r), marc21.OtherFormNumbers(r)
	// The host of a whole book is its series or set, which is not the same edition.
	if marc21.IsComponent(r) {
		linked = append(marc21.HostNumbers(r), linked...)
	}
	for _, number := range linked {
		// A number without a prefix may be of any system.
		if id, ok := OCLC.Parse(number); ok && strings.HasPrefix(number, "(") {
			ids = append(ids, id)
		}
	}
	return ids
}
