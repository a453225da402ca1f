package describe

import (
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// keywords puts a FAST heading under the tag of its kind, and any other term in 653.
func (w *builder) keywords() (fields []marc.Field) {
	for _, k := range w.Keywords {
		if k.Heading == nil || k.Heading.Scheme != authority.FAST {
			fields = append(fields, marc.Plain("653", cleanText(k.Text)))
			continue
		}
		f := fieldOf(*k.Heading, "6")
		f.Ind2 = '7'
		f.Add("2", "fast")
		fields = append(fields, w.withLink("keywords", f, *k.Heading))
	}
	return fields
}
