package schemaorg

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// identify gives a node the URIs of its heading. The first is its id: that of the thing
// itself, in $1, for a person or body, and else that of its authority, in $0.
func (n *node) identify(f marc.Field) *node {
	// A number that stands before a title or subdivision identifies only the part before it.
	for i, s := range slices.Backward(f.Subfields) {
		if s.In("at") || s.In("vxyz") && f.Is("6XX") {
			f.Subfields = f.Subfields[i:]
			break
		}
	}
	codes := []string{"0", "1"}
	if n.is("Person", "Organization") {
		slices.Reverse(codes)
	}
	for _, code := range codes {
		for number := range f.Values(code) {
			if uri := authorityURI(number); n.id == "" {
				n.id = uri
			} else if uri != n.id {
				n.add("sameAs", link(uri))
			}
		}
	}
	return n
}

// authorityURI returns the URI that a $0 or $1 holds or stands for, or "".
func authorityURI(number string) string {
	return webAddress(crosswalk.CanonicalLink(plain(number)))
}
