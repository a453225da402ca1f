package iso2709

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// ErrDoesNotFit is wrapped by the error for a record that ISO 2709 cannot hold.
var ErrDoesNotFit = errors.New("does not fit ISO 2709")

// Append appends r in UTF-8. It fills in the leader's lengths and constants and
// leaves out control characters, which could be taken for delimiters.
//
// A record that is too long, or has a tag, indicator or subfield code of the
// wrong size, is never cut: Append returns b as it was and names the field.
func Append(b []byte, r *marc.Record) ([]byte, error) {
	start := len(b)
	b = appendLeader(b, r.Leader)
	directory := len(b)
	b = append(b, make([]byte, len(r.Fields)*entrySize)...)
	b = append(b, fieldEnd)
	base := len(b)
	for i := range r.Fields {
		f, from := &r.Fields[i], len(b)
		var err error
		b, err = appendField(b, f)
		switch {
		case err != nil:
		case len(b)-from > maxFieldSize:
			err = fmt.Errorf("it has %d bytes, and the limit is %d", len(b)-from, maxFieldSize)
		case len(b)+1-start > maxRecordSize:
			err = fmt.Errorf("it takes the record past the limit of %d bytes", maxRecordSize)
		}
		if err != nil {
			return b[:start], fmt.Errorf("field %s %w: %w; MARCXML can hold it", f.Tag, ErrDoesNotFit, err)
		}
		entry := b[directory+i*entrySize:]
		copy(entry, f.Tag)
		putNumber(entry[3:7], len(b)-from)
		putNumber(entry[7:entrySize], from-base)
	}
	b = append(b, recordEnd)
	putNumber(b[start:start+5], len(b)-start)
	putNumber(b[start+12:start+17], base-start)
	return b, nil
}

func appendLeader(b []byte, leader string) []byte {
	var fixed [marc.LeaderLength]byte
	for i := range fixed {
		r, size := utf8.DecodeRuneInString(leader)
		fixed[i], leader = marc.Blank, leader[size:]
		if r >= ' ' && r < utf8.RuneSelf {
			fixed[i] = byte(r)
		}
	}
	copy(fixed[codingScheme:], "a22")
	copy(fixed[20:], "4500")
	return append(b, fixed[:]...)
}

func appendField(b []byte, f *marc.Field) ([]byte, error) {
	if !isPrintableTag(f.Tag) {
		return b, errors.New("its tag is not three ASCII characters")
	}
	if f.IsControl() {
		return append(appendText(b, f.Value), fieldEnd), nil
	}
	for _, indicator := range [...]rune{f.Ind1, f.Ind2} {
		if indicator == 0 || indicator == '\u00a0' {
			indicator = marc.Blank
		}
		if indicator < ' ' || indicator >= utf8.RuneSelf {
			return b, fmt.Errorf("its indicator %q is not an ASCII character", indicator)
		}
		b = append(b, byte(indicator))
	}
	for _, s := range f.Subfields {
		if len(s.Code) != 1 || !isPrintable(s.Code[0]) {
			return b, fmt.Errorf("its subfield code %q is not one ASCII character", s.Code)
		}
		b = appendText(append(b, delimiter, s.Code[0]), s.Value)
	}
	return append(b, fieldEnd), nil
}

func appendText(b []byte, s string) []byte {
	if !charset.IsPlain(s) {
		s = charset.Strip(s)
	}
	return append(b, s...)
}

// putNumber fills b with n, padded with zeros.
func putNumber(b []byte, n int) {
	for i, rest := len(b)-1, uint32(n); i >= 0; i, rest = i-1, rest/10 {
		b[i] = '0' + byte(rest%10)
	}
}
