// Package marc8 decodes MARC-8, the character encoding of MARC 21 before
// Unicode: Latin, Greek, Cyrillic, Hebrew, Arabic and East Asian text, and
// character references for the rest.
package marc8

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Decoder decodes the values of a record, in order. The zero Decoder is ready for use.
type Decoder struct {
	low, high *set
	text      []byte
	marks     []byte // combining marks that wait for their base
	damaged   bool
}

// StartField returns to the Latin sets, in which every field begins.
func (d *Decoder) StartField() {
	d.low, d.high = basicLatin, extendedLatin
}

// Decode returns a value in Unicode, with combining marks after their base and
// not composed. It reports whether the value was sound; a code that means
// nothing becomes U+FFFD.
//
// The two halves of a ligature or double tilde become the single mark, U+0361
// or U+0360, that the Library of Congress prefers.
func (d *Decoder) Decode(s string) (text string, valid bool) {
	// Most writers start each subfield in Latin, whether or not they left the last
	// one so. One that carries a set over shows it by switching back.
	if d.low == nil || firstDesignation(s).set != basicLatin {
		d.StartField()
	}
	d.text, d.marks, d.damaged = d.text[:0], d.marks[:0], false
	for s != "" {
		s = s[d.next(s):]
	}
	d.text = append(d.text, d.marks...)
	return string(d.text), !d.damaged
}

// next decodes what s starts with, and returns its size.
func (d *Decoder) next(s string) int {
	c, from := s[0], d.low
	if c >= 0x80 {
		from = d.high
	}
	switch {
	case c == esc:
		return d.escape(s)
	case c <= ' ' || c == 0x7F:
		d.put(rune(c))
	case c >= 0x80 && c <= 0xA0:
		d.put(controls[c])
	case from == eastAsian:
		return d.wide(s)
	case c == '&' && from == basicLatin:
		r, size := reference(s)
		d.put(r)
		return size
	case from[c&0x7F] == 0 && c < 0x80:
		// Most likely the switch back to Latin was left out.
		d.damaged = true
		d.put(rune(c))
	default:
		d.put(from[c&0x7F])
	}
	return 1
}

func (d *Decoder) put(r rune) {
	switch {
	case r == 0:
		d.damaged = true
		d.put(utf8.RuneError)
	case r == combining: // the second half of a double mark
	case r&combining != 0:
		d.marks = utf8.AppendRune(d.marks, r&^combining)
	default:
		d.text = utf8.AppendRune(d.text, r)
		if len(d.marks) > 0 {
			d.text, d.marks = append(d.text, d.marks...), d.marks[:0]
		}
	}
}

func (d *Decoder) escape(s string) int {
	to := designate(s)
	switch {
	case to.set == nil:
		d.damaged = true
	case to.high:
		d.high = to.set
	default:
		d.low = to.set
	}
	return to.size
}

func (d *Decoder) wide(s string) int {
	var code uint32
	for i := range 3 {
		if i == len(s) || s[i] == esc {
			d.put(0)
			return i
		}
		code = code<<8 | uint32(s[i]&0x7F)
	}
	d.put(eastAsianChars()[code])
	return 3
}

// reference reads a character reference such as &#x0E25; or else the ampersand
// alone. One widespread exporter leaves a stray %x before the semicolon.
func reference(s string) (r rune, size int) {
	const longest = len("&#x10FFFF%x;")
	body, _, closed := strings.Cut(s[:min(len(s), longest)], ";")
	if digits, ok := strings.CutPrefix(body, "&#x"); ok && closed {
		n, err := strconv.ParseUint(strings.TrimSuffix(digits, "%x"), 16, 21)
		if err == nil && utf8.ValidRune(rune(n)) {
			return rune(n), len(body) + 1
		}
	}
	return '&', 1
}
