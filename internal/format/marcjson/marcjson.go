// Package marcjson reads files of MARC-in-JSON: one record, an array of them,
// or one on each line. The record itself is read and written by package marc.
package marcjson

import (
	"fmt"
	"iter"
	"regexp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var (
	// A comment or a Markdown fence may come first.
	opening   = regexp.MustCompile(`^\x{FEFF}?\s*(?:(?://|#|\x60).*\s*)*[\[{]`)
	recordKey = regexp.MustCompile(`(?i)"leader"\s*:|"fields"\s*:\s*\[\s*\{\s*"\w{3}"`)
)

// Recognize reports whether a file that starts with head is in this format.
func Recognize(head string) bool {
	return opening.MatchString(head) && recordKey.MatchString(head)
}

// Split yields the records of a stream, whatever holds them together.
func Split(w *codec.Window) iter.Seq2[codec.Raw, error] {
	return func(yield func(codec.Raw, error) bool) {
		for w.Need(1) {
			start := strings.IndexByte(w.Text, '{')
			if start < 0 {
				w.Take(len(w.Text))
				continue
			}
			w.Take(start)
			size, closed := objectSize(w.Text)
			for size < 0 && w.Grow() {
				size, closed = objectSize(w.Text)
			}
			if size < 0 && w.Err() != nil {
				break
			}
			if size < 0 {
				size = len(w.Text)
			}
			if !yield(rawObject(w.Take(size), closed), nil) {
				return
			}
		}
		if err := w.Err(); err != nil {
			yield(codec.Raw{}, err)
		}
	}
}

// rawObject tells a record from an envelope, which ends where its first record begins.
func rawObject(text string, closed bool) (raw codec.Raw) {
	if beginsRecord(text) || recordKey.MatchString(text) {
		raw.Text = text
	} else if closed {
		raw.Faults.Add("a JSON object without leader or fields was skipped", codec.Printable(text))
	}
	return raw
}

// objectSize returns where the object that s starts with ends or, if it is not
// closed, where the next record begins. It returns -1 if s holds neither.
func objectSize(s string) (size int, closed bool) {
	depth, quoted := 0, false
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case c == '{' && i > 0 && (!quoted || s[i-1] == '\n') && beginsRecord(s[i:]):
			return i, false
		case quoted:
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return i + 1, true
			}
		}
	}
	return -1, false
}

func beginsRecord(s string) bool {
	s = strings.TrimLeft(s[1:], " \t\r\n")
	return strings.HasPrefix(s, `"leader"`) || strings.HasPrefix(s, `"fields"`)
}

// Decode reads one record as [Split] gives it.
func Decode(raw string, faults *codec.Faults) (*marc.Record, error) {
	if strings.Count(raw, "{") > codec.MaxSubfields {
		return nil, codec.ErrTooMany
	}
	r, err := marc.ParseJSON(charset.Undeclared(raw, faults))
	if err != nil {
		return nil, fmt.Errorf("the JSON is damaged: %w", err)
	}
	charset.RepairRecord(r, faults)
	return r, nil
}

// Append appends a record on a line of its own.
func Append(b []byte, r *marc.Record) []byte {
	return append(r.AppendJSON(b), '\n')
}
