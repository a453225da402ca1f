package validate

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// numbers checks ISBNs and ISSNs, but not those in the subfields for wrong ones.
func (c *checker) numbers(f field) {
	for i, s := range f.Subfields {
		switch {
		case isEmpty(s):
		case f.Tag == "020" && s.Code == "a":
			c.isbn(f, i)
		case f.Tag == "022" && s.In("al"), f.Tag == "023" && s.Code == "a":
			c.issn(Error, f, i)
		case s.Code == "x" && f.Is("490", "76X", "77X", "78X", "800", "810", "811", "830"):
			c.issn(Warning, f, i) // which may be transcribed as printed
		}
	}
}

func (c *checker) isbn(f field, i int) {
	value := f.Subfields[i].Value
	number := leadingNumber(value)
	bare := strings.ToUpper(strings.ReplaceAll(number, "-", ""))
	_, valid := identifier.ParseISBN(bare)
	switch {
	case len(bare) != 10 && len(bare) != 13:
		c.report(Error, "isbn", f, "020 $a must open with an ISBN of 10 or 13 characters, but is %q. Correct it, or move it to $z.", value)
	case !valid:
		c.report(Error, "isbn", f, "ISBN %s fails its check. Correct it, or move it to $z if it is printed so.", number)
	case bare != number:
		c.report(Warning, "isbn", f, "ISBN %s should be written %s.", number, bare)
		c.offer("Change it to "+bare, f.withSubfield(i, "a", strings.Replace(value, number, bare, 1)))
	}
}

func (c *checker) issn(severity Severity, f field, i int) {
	s := f.Subfields[i]
	number := leadingNumber(s.Value)
	switch issn, valid := identifier.ParseISSN(number); {
	case valid && issn != number:
		c.report(Warning, "issn", f, "ISSN %s should be written %s.", number, issn)
		c.offer("Change it to "+issn, f.withSubfield(i, s.Code, strings.Replace(s.Value, number, issn, 1)))
	case valid:
	case len(strings.ReplaceAll(number, "-", "")) == 8:
		c.report(severity, "issn", f, "ISSN %s in %s $%s fails its check.", number, f.Tag, s.Code)
	default:
		c.report(severity, "issn", f, "%s $%s must open with an ISSN, as in 0028-0836, but is %q.", f.Tag, s.Code, s.Value)
	}
}

// leadingNumber returns a standard number without the qualifier or punctuation after it.
func leadingNumber(s string) string {
	s = strings.TrimLeft(s, " ")
	return s[:len(s)-len(strings.TrimLeft(s, "0123456789Xx-"))]
}
