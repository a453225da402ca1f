package marc

import (
	"encoding/binary"
	"unicode/utf8"
)

// A Packed record takes little more memory than its text, for holding a whole catalogue. It is not a file format.
type Packed string

// Pack returns a copy of the record that shares nothing with it.
func (r *Record) Pack() Packed {
	b := make([]byte, 0, 4096)
	text := func(s string) { b = append(binary.AppendUvarint(b, uint64(len(s))), s...) }
	text(r.Leader)
	subfields := 0
	for i := range r.Fields {
		subfields += len(r.Fields[i].Subfields)
	}
	b = binary.AppendUvarint(binary.AppendUvarint(b, uint64(len(r.Fields))), uint64(subfields))
	for _, f := range r.Fields {
		text(f.Tag)
		text(f.Value)
		b = binary.AppendUvarint(utf8.AppendRune(utf8.AppendRune(b, f.Ind1), f.Ind2), uint64(len(f.Subfields)))
		for _, s := range f.Subfields {
			text(s.Code)
			text(s.Value)
		}
	}
	return Packed(b)
}

// Unpack returns the record that was packed.
func (p Packed) Unpack() *Record {
	rest := string(p)
	number := func() int {
		n, size := uint64(rest[0]), 1
		if n >= 0x80 {
			n, size = binary.Uvarint([]byte(rest[:min(len(rest), binary.MaxVarintLen32)]))
		}
		rest = rest[size:]
		return int(n)
	}
	text := func() (s string) {
		n := number()
		s, rest = rest[:n], rest[n:]
		return s
	}
	indicator := func() rune {
		r, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
		return r
	}
	r := &Record{Leader: text()}
	r.Fields = make([]Field, number())
	subfields := make([]Subfield, number())
	for i := range r.Fields {
		f := Field{Tag: text(), Value: text(), Ind1: indicator(), Ind2: indicator()}
		if n := number(); n > 0 {
			f.Subfields, subfields = subfields[:n:n], subfields[n:]
		}
		for j := range f.Subfields {
			f.Subfields[j] = Subfield{Code: text(), Value: text()}
		}
		r.Fields[i] = f
	}
	return r
}
