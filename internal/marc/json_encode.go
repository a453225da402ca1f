package marc

import (
	"encoding/binary"
	"fmt"
	"unicode/utf8"
)

// MarshalJSON writes the record as MARC-in-JSON.
func (r Record) MarshalJSON() ([]byte, error) {
	return r.AppendJSON(nil), nil
}

// MarshalJSON writes the field as MARC-in-JSON.
func (f Field) MarshalJSON() ([]byte, error) {
	return f.appendJSON(nil), nil
}

// AppendJSON appends the record as MARC-in-JSON, on one line.
func (r *Record) AppendJSON(b []byte) []byte {
	b = appendString(append(b, `{"leader":`...), r.Leader)
	b = append(b, `,"fields":[`...)
	for i := range r.Fields {
		if i > 0 {
			b = append(b, ',')
		}
		b = r.Fields[i].appendJSON(b)
	}
	return append(b, "]}"...)
}

func (f *Field) appendJSON(b []byte) []byte {
	b = appendString(append(b, '{'), f.Tag)
	if f.IsControl() {
		return append(appendString(append(b, ':'), f.Value), '}')
	}
	b = appendChar(append(b, `:{"ind1":`...), f.Ind1)
	b = appendChar(append(b, `,"ind2":`...), f.Ind2)
	b = append(b, `,"subfields":[`...)
	for i, s := range f.Subfields {
		if i > 0 {
			b = append(b, ',')
		}
		if len(s.Code) == 1 && !needsEscape[s.Code[0]] {
			b = append(b, '{', '"', s.Code[0], '"', ':')
		} else {
			b = append(appendString(append(b, '{'), s.Code), ':')
		}
		b = append(appendString(b, s.Value), '}')
	}
	return append(b, "]}}"...)
}

func appendChar(b []byte, r rune) []byte {
	if r < utf8.RuneSelf && !needsEscape[byte(r)] {
		return append(b, '"', byte(r), '"')
	}
	return appendString(b, string(r))
}

var needsEscape = func() (table [256]bool) {
	for c := range ' ' {
		table[c] = true
	}
	table['"'], table['\\'] = true, true
	return table
}()

// appendString stands in for encoding/json, which would take most of a conversion's time.
func appendString(b []byte, s string) []byte {
	b = append(b, '"')
	start := 0
	for i := plainPrefix(s); i < len(s); i++ {
		c := s[i]
		if !needsEscape[c] {
			continue
		}
		b = append(b, s[start:i]...)
		start = i + 1
		if c < ' ' {
			b = fmt.Appendf(b, `\u%04x`, c)
		} else {
			b = append(b, '\\', c)
		}
	}
	return append(append(b, s[start:]...), '"')
}

// plainPrefix returns the length of a start of s that needs no escapes. It tests eight bytes at a time.
func plainPrefix(s string) (n int) {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	for ; len(s) >= 8; s, n = s[8:], n+8 {
		w := binary.LittleEndian.Uint64([]byte(s[:8]))
		if ((w-ones*' ')|(w^ones*'"'-ones)|(w^ones*'\\'-ones))&^w&highs != 0 {
			break
		}
	}
	return n
}
