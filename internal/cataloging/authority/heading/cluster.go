package heading

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Cluster is the headings of the national files that VIAF takes for one name.
type Cluster struct {
	ID       string
	Forms    []Form
	Variants []string
}

// A Form is the heading that some national files have authorised.
type Form struct {
	Field marc.Field
	// LC means that the Library of Congress is among them.
	LC bool
}

// Heading reports false for a cluster without an id or a form. VIAF prefers no form to
// another, so the label is the one that MARC 21 records mostly have: LC's, or else the first.
func (c Cluster) Heading() (authority.Heading, bool) {
	if len(c.Forms) == 0 {
		return authority.Heading{}, false
	}
	h := FromField(c.Forms[max(0, slices.IndexFunc(c.Forms, func(f Form) bool { return f.LC }))].Field)
	h.Scheme, h.URI, h.Variants = authority.VIAF, URI(authority.VIAF, c.ID), c.Variants
	for _, form := range c.Forms {
		h.Equals = append(h.Equals, Label(form.Field))
	}
	return Tidy(h), h.URI != "" && h.Label != ""
}
