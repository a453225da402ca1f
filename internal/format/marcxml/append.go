package marcxml

import (
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Namespace is the namespace of MARCXML.
const Namespace = "http://www.loc.gov/MARC21/slim"

// A document is Header, any number of records from [Append], and Footer.
const (
	Header = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<collection xmlns="` + Namespace + `">` + "\n"
	Footer = "</collection>\n"
)

// Document returns a whole MARCXML file.
func Document(records ...*marc.Record) []byte {
	b := []byte(Header)
	for _, r := range records {
		b = Append(b, r)
	}
	return append(b, Footer...)
}

// Append appends r as a record element for a collection. It is well-formed
// whatever r holds: characters that XML forbids are left out.
func Append(b []byte, r *marc.Record) []byte {
	b = appendText(append(b, "<record>\n  <leader>"...), r.Leader)
	b = append(b, "</leader>\n"...)
	for i := range r.Fields {
		b = appendField(b, &r.Fields[i])
	}
	return append(b, "</record>\n"...)
}

func appendField(b []byte, f *marc.Field) []byte {
	if f.IsControl() {
		b = appendText(append(b, `  <controlfield tag="`...), f.Tag)
		b = appendText(append(b, `">`...), f.Value)
		return append(b, "</controlfield>\n"...)
	}
	b = appendText(append(b, `  <datafield tag="`...), f.Tag)
	b = appendIndicator(append(b, `" ind1="`...), f.Ind1)
	b = appendIndicator(append(b, `" ind2="`...), f.Ind2)
	b = append(b, "\">\n"...)
	for _, s := range f.Subfields {
		b = appendText(append(b, `    <subfield code="`...), s.Code)
		b = appendText(append(b, `">`...), s.Value)
		b = append(b, "</subfield>\n"...)
	}
	return append(b, "  </datafield>\n"...)
}

func appendIndicator(b []byte, r rune) []byte {
	if charset.IsForbidden(r) {
		r = marc.Blank
	}
	return appendRune(b, r)
}

// escapes serves text and attributes alike. White space is escaped because a
// parser would otherwise normalise it.
var escapes = [utf8.RuneSelf]string{
	'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\t': "&#9;", '\n': "&#10;", '\r': "&#13;",
}

var verbatim = func() (table [256]bool) {
	for c := ' '; c < utf8.RuneSelf; c++ {
		table[c] = escapes[c] == ""
	}
	return table
}()

func appendText(b []byte, s string) []byte {
	start := 0
	for i := 0; i < len(s); {
		if verbatim[s[i]] {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if size == 1 || charset.IsForbidden(r) {
			b = appendRune(append(b, s[start:i]...), r)
			start = i + size
		}
		i += size
	}
	return append(b, s[start:]...)
}

func appendRune(b []byte, r rune) []byte {
	switch {
	case charset.IsForbidden(r):
		return b
	case r < utf8.RuneSelf && escapes[r] != "":
		return append(b, escapes[r]...)
	}
	return utf8.AppendRune(b, r)
}
