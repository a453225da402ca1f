package edition

import (
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// pairTyped joins each 880 that stands alone to the field that its $6 names, if one of the two has just been typed.
func (e *editor) pairTyped(typed marc.Field) error {
	for at := 0; at < len(e.draft.Entries); at++ {
		script := e.draft.Entries[at].Field
		to := e.draft.partnerOf(script)
		if to < 0 || !script.Equal(typed) && !e.draft.Entries[to].Field.Equal(typed) {
			continue
		}
		partner := e.draft.Entries[to]
		value := marc.Linked{Field: partner.Field, Scripts: append(slices.Clone(partner.Scripts), script)}
		if err := e.replace(to, value, e.typedOver(partner.Origin)); err != nil {
			return err
		}
		if err := e.delete(at); err != nil {
			return err
		}
		at--
	}
	return nil
}

// wantedLink returns the $6 of an 880 that claims to have a partner.
func wantedLink(f marc.Field) (marc.Linkage, bool) {
	if f.Tag != "880" {
		return marc.Linkage{}, false
	}
	link, ok := f.Linkage()
	return link, ok && link.Number > 0 && link.Tag != "880"
}

// partnerOf finds the entry that an 880 names, or -1. A tag that cannot repeat needs no number. Numbers
// from different sources collide, so a field that has no 880 yet is preferred.
func (d Draft) partnerOf(script marc.Field) int {
	want, ok := wantedLink(script)
	if !ok {
		return -1
	}
	found := -1
	for i, entry := range d.Entries {
		if entry.Field.Tag != want.Tag || entry.Field.IsControl() {
			continue
		}
		have, _ := entry.Field.Linkage()
		if (have.Number == want.Number || !marc21.Repeatable(want.Tag)) && (found < 0 || len(entry.Scripts) == 0) {
			found = i
		}
	}
	return found
}

// unpaired warns of each 880 that claims a partner and would be exported without one.
func (d Draft) unpaired() (findings []Finding) {
	for _, entry := range d.Entries {
		link, ok := wantedLink(entry.Field)
		if !ok {
			continue
		}
		finding := Finding{ID: entry.ID, Tag: "880", Severity: validate.Warning}
		finding.Message = fmt.Sprintf("No %s has $6 880-%02d, so this 880 is exported unlinked. Give one that $6, or set the number here to 00.", link.Tag, link.Number)
		if d.partnerOf(entry.Field) >= 0 {
			finding.Message = fmt.Sprintf("This 880 is not linked to its %s.", link.Tag)
			finding.Fix = &Fix{Label: "Link them", Op: Op{Op: "edit", ID: entry.ID, Field: &entry.Field}}
		}
		findings = append(findings, finding)
	}
	return findings
}
