// Package marcxml reads and writes MARCXML. It reads MarcXchange too, with any
// prefix or none, alone or within an SRU, OAI-PMH, Atom or other envelope.
//
// Reading has two steps. [Split] finds the records in a stream, which is cheap;
// [Decode] makes sense of one, and can run on many at once. Both use a scanner
// of their own, because encoding/xml is slow and gives up at the first bad byte.
package marcxml

import (
	"iter"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// Recognize reports whether a file that starts with head may hold MARCXML.
func Recognize(head string) bool {
	return strings.HasPrefix(trimSpace(strings.TrimPrefix(head, charset.BOM)), "<") ||
		strings.Contains(head, "record") && strings.Contains(head, "datafield tag=") && !strings.Contains(head, "\x00")
}

// Root returns the name of the first element in head, without its prefix.
func Root(head string) string {
	for t := scan(head); t.kind != unfinished; t = scan(head) {
		if t.name != "" {
			return t.name
		}
		head = head[t.size:]
	}
	return ""
}

// Split yields the record elements of a stream. It knows them by their content,
// as envelopes have elements called record too and namespaces are often wrong.
// If the file declares a legacy encoding, each record repeats the declaration.
// An element for which other reports true is a record in another format.
func Split(w *codec.Window, other func(element string, depth int) bool) iter.Seq2[codec.Raw, error] {
	return func(yield func(codec.Raw, error) bool) {
		s := splitter{w: w, yield: yield, other: other}
		s.run()
	}
}

type splitter struct {
	w           *codec.Window
	yield       func(codec.Raw, error) bool
	other       func(element string, depth int) bool
	declaration string
	open        []string // the envelope's elements
	packed      bool     // the window holds text unpacked from another document
}

// run reports whether more records are wanted.
func (s *splitter) run() bool {
	for t := s.peek(0); t.kind != unfinished; t = s.peek(0) {
		if !s.step(t) {
			return false
		}
	}
	if err := s.w.Err(); err != nil {
		return s.fail(err)
	}
	if len(s.open) == 0 {
		return true
	}
	var end codec.Raw
	end.Faults.Add("the file ends early, so records may be missing", "no </"+codec.Printable(s.open[0])+">")
	return s.yield(end, nil)
}

func (s *splitter) fail(err error) bool {
	s.yield(codec.Raw{}, err)
	return false
}

// peek returns the token at an offset, reading as far as that takes.
func (s *splitter) peek(at int) token {
	for {
		if t := scan(s.w.Text[at:]); t.kind != unfinished || !s.w.Grow() {
			return t
		}
	}
}

func (s *splitter) step(t token) bool {
	// Fields outside a record have lost its start tag.
	if t.kind == startTag && (isField(t.name) || t.name == "record" && s.holdsFields(t.size)) {
		return s.record(t)
	}
	if t.kind == startTag && s.other(t.name, len(s.open)) {
		return s.otherRecord(t)
	}
	markup := s.w.Take(t.size)
	switch t.kind {
	case startTag:
		if s.open = append(s.open, t.name); len(s.open) > codec.MaxDepth {
			return s.fail(codec.ErrTooDeep)
		}
	case endTag:
		for i, name := range slices.Backward(s.open) {
			if name == t.name {
				s.open = s.open[:i]
				break
			}
		}
	case remark:
		if strings.HasPrefix(markup, "<?xml ") {
			s.declaration = legacyDeclaration(markup)
		}
	case cdata:
		return s.unpack(t.body)
	case text:
		if strings.HasPrefix(trimSpace(markup), "&lt;") {
			return s.unpack(unescape(markup, "", new(codec.Faults)))
		}
	case emptyTag, unfinished:
	}
	return true
}

// holdsFields reports whether the element whose content starts at an offset has
// a leader or field among its children.
func (s *splitter) holdsFields(at int) bool {
	for depth := 0; depth >= 0; {
		t := s.peek(at)
		switch {
		case t.kind == unfinished || t.name == "record":
			return false
		case isField(t.name):
			return depth == 0
		case t.kind == startTag:
			depth++
		case t.kind == endTag:
			depth--
		}
		at += t.size
	}
	return false
}

func isField(name string) bool {
	return name == "leader" || name == "controlfield" || name == "datafield"
}

func (s *splitter) record(first token) bool {
	size := recordSize(s.w.Text, first.size)
	for size < 0 && s.w.Grow() {
		size = recordSize(s.w.Text, first.size)
	}
	if size < 0 {
		if err := s.w.Err(); err != nil {
			return s.fail(err)
		}
		size, s.open = len(s.w.Text), nil // the record itself will tell that it is cut off
	}
	return s.yield(codec.Raw{Text: s.declaration + s.w.Take(size)}, nil)
}

// otherRecord yields an element whole. One that is never closed ends where the next begins.
func (s *splitter) otherRecord(first token) bool {
	size := first.size
	for depth, done := 1, false; !done; {
		t := s.peek(size)
		switch {
		case t.kind == unfinished && s.w.Err() != nil:
			return s.fail(s.w.Err())
		case t.kind == unfinished, t.kind == startTag && t.name == first.name && first.name != "Description":
			t.size, done = 0, true
		case t.kind == startTag:
			if depth++; depth > codec.MaxDepth {
				return s.fail(codec.ErrTooDeep)
			}
		case t.kind == endTag:
			depth--
			done = t.name == first.name && (depth <= 0 || first.name != "Description") // RDF nests its descriptions
		}
		size += t.size
	}
	return s.yield(codec.Raw{Text: s.declaration + s.w.Take(size), Element: first.name}, nil)
}

// unpack reads records that an SRU server has packed as a string.
func (s *splitter) unpack(content string) bool {
	if s.packed || !strings.Contains(content, "</") {
		return true
	}
	inner := splitter{w: codec.WindowOn(content), yield: s.yield, other: s.other, declaration: s.declaration, packed: true}
	return inner.run()
}
