package marcxml

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// fastDataField is the fast path for a data field in the layout that nearly every writer
// uses. It reports whether it read anything; the general path carries on from where it
// stops.
func (d *decoder) fastDataField() bool {
	const start = `<datafield tag="245" ind1="1" ind2="0">`
	s := trimSpace(d.rest)
	if d.inField || len(s) < len(start) || s[:16] != start[:16] || s[19:27] != start[19:27] || s[28:36] != start[28:36] || s[37:39] != start[37:] ||
		!verbatim[s[16]] || !verbatim[s[17]] || !verbatim[s[18]] || !verbatim[s[27]] || !verbatim[s[36]] {
		return false
	}
	f := marc.Field{Tag: s[16:19], Ind1: rune(s[27]), Ind2: rune(s[36])}
	first := len(d.store)
	s = d.fastSubfields(s[len(start):], f.Tag)
	if end := len(d.store); end > first {
		f.Subfields = d.store[first:end:end]
	}
	d.record.Fields = append(d.record.Fields, f)
	rest, closed := strings.CutPrefix(s, "</datafield>")
	d.rest, d.inField = rest, !closed
	return true
}

// fastSubfields stores the subfields that s starts with, and returns the rest.
func (d *decoder) fastSubfields(s, tag string) string {
	const start, end = `<subfield code="a">`, "</subfield>"
	for {
		s = trimSpace(s)
		if len(s) < len(start) || s[:16] != start[:16] || s[17:19] != start[17:] || !verbatim[s[16]] {
			return s
		}
		content := s[len(start):]
		size := strings.IndexByte(content, '<')
		if size < 0 || len(content) < size+len(end) || content[size:][:len(end)] != end {
			return s
		}
		value := content[:size]
		if !charset.IsPlain(value) {
			value = d.clean(unescape(value, tag, d.faults), tag)
		}
		d.store = append(d.store, marc.Sub(s[16:17], value))
		s = content[size+len(end):]
	}
}
