// Package xmlout writes indented XML for the formats that MARC is mapped to.
// It leaves out whatever is empty, so that a mapping can list every element
// and attribute that a record might have.
package xmlout

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
)

// Declaration begins a document.
const Declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// A Builder appends elements to Bytes. Attributes are given as names and values
// by turns. Names are trusted; values and text are escaped, and lose the
// characters that XML forbids.
type Builder struct {
	Bytes []byte
	open  []opened
}

// opened is an element that has yet to end, with where its tag and its content start.
type opened struct {
	name         string
	tag, content int
}

// Start begins an element that holds others.
func (b *Builder) Start(name string, attributes ...string) {
	tag := len(b.Bytes)
	b.startTag(name, attributes)
	b.Bytes = append(b.Bytes, '\n')
	b.open = append(b.open, opened{name, tag, len(b.Bytes)})
}

// End ends the element last begun, or takes it back if nothing was put in it.
// The outermost element always stays, as it stands for a record.
func (b *Builder) End() {
	e := b.open[len(b.open)-1]
	b.open = b.open[:len(b.open)-1]
	if len(b.Bytes) == e.content && len(b.open) > 0 {
		b.Bytes = b.Bytes[:e.tag]
		return
	}
	b.indent()
	b.endTag(e.name)
}

// Text writes an element that holds text, unless there is none.
func (b *Builder) Text(name, text string, attributes ...string) {
	if text = escape(text); text != "" {
		b.startTag(name, attributes)
		b.Bytes = append(b.Bytes, text...)
		b.endTag(name)
	}
}

func (b *Builder) startTag(name string, attributes []string) {
	b.indent()
	b.Bytes = append(append(b.Bytes, '<'), name...)
	for i := 0; i < len(attributes); i += 2 {
		if value := escape(attributes[i+1]); value != "" {
			b.Bytes = append(append(b.Bytes, ' '), attributes[i]...)
			b.Bytes = append(append(append(b.Bytes, `="`...), value...), '"')
		}
	}
	b.Bytes = append(b.Bytes, '>')
}

func (b *Builder) endTag(name string) {
	b.Bytes = append(append(append(b.Bytes, "</"...), name...), ">\n"...)
}

func (b *Builder) indent() {
	for range b.open {
		b.Bytes = append(b.Bytes, "  "...)
	}
}

var markup = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func escape(text string) string {
	if !charset.IsPlain(text) {
		text = charset.Strip(text)
	} else if !strings.Contains(text, "<") && !strings.Contains(text, ">") && !strings.Contains(text, `"`) {
		return text
	}
	return markup.Replace(text)
}
