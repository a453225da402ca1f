package validate

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// noPartner is the occurrence number of an 880 that stands alone.
const noPartner = "00"

// linkage parses $6 strictly, where [marc.Field.Linkage] is lenient.
func linkage(f marc.Field) (tag, number string, ok bool) {
	link, _, _ := strings.Cut(f.Get("6"), "/")
	tag, number, _ = strings.Cut(link, "-")
	return tag, number, len(tag) == 3 && isDigits(tag) && len(number) >= 2 && isDigits(number)
}

// hasLink reports whether one of the fields has the tag, and a $6 that names to and number.
func hasLink(fields []marc.Field, tag, to, number string) bool {
	return slices.ContainsFunc(fields, func(f marc.Field) bool {
		if f.Tag != tag {
			return false
		}
		t, n, ok := linkage(f)
		return ok && t == to && n == number
	})
}

// alternate checks an 880's link, and then the field as if it had its partner's tag.
func (c *checker) alternate(f field) {
	tag, number, ok := linkage(f.Field)
	switch {
	case f.Get("6") == "":
		c.report(Error, "link", f, "880 needs a $6 that names the field it stands for.")
		return
	case !ok || tag == "880" || marc.IsControlTag(tag):
		c.report(Error, "link", f, "880 $6 is %q, but must give a data field's tag and a number, as in 245-01.", f.Get("6"))
		return
	case number != noPartner && !hasLink(c.record.Fields, tag, "880", number):
		c.report(Warning, "link-unpaired", f, "No %s has $6 880-%s to pair with this 880. Link one, or set the number to 00.", tag, number)
	}
	f.Tag, f.alternate = tag, true
	c.field(f)
}

// link checks the place of $6 and, in an ordinary field, that it leads to an 880.
func (c *checker) link(f field) {
	i := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == "6" })
	if i < 0 {
		return
	}
	if i > 0 {
		c.report(Warning, "link", f, "$6 should come first in %s.", f.name())
		fixed := f
		fixed.Subfields = slices.Concat(f.Subfields[i:i+1], f.Subfields[:i], f.Subfields[i+1:])
		c.offer("Put $6 first", fixed)
	}
	if f.alternate {
		return
	}
	switch tag, number, ok := linkage(f.Field); {
	case !ok || tag != "880":
		c.report(Error, "link", f, "%s $6 is %q, but must give 880 and a number, as in 880-01.", f.Tag, f.Get("6"))
	case !hasLink(c.record.Fields, "880", f.Tag, number):
		c.report(Warning, "link-unpaired", f, "No 880 has $6 %s-%s to pair with this %[1]s.", f.Tag, number)
		if !c.record.Has("880") { // else its partner may only be misnumbered
			f.Field = f.Without("6")
			c.offer("Remove $6", f)
		}
	case hasLink(c.record.Fields[:f.index], f.Tag, "880", number):
		c.report(Error, "link", f, "Another %s has $6 880-%s too. Give each pair its own number.", f.Tag, number)
	}
}
