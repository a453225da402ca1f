package schemaorg

import (
	"html"
	"strings"
)

// A buffer is output that the writers append to.
type buffer []byte

func (b *buffer) put(parts ...string) {
	for _, part := range parts {
		*b = append(*b, part...)
	}
}

func (b *buffer) newLine(depth int) {
	b.put("\n")
	for range depth {
		b.put("  ")
	}
}

var quoted = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "<", `\u003C`)

// quote appends a string of Turtle or JSON. A graph's text is [plain], which leaves
// two characters to escape, and the < with which a title could end the script element around JSON-LD.
func (b *buffer) quote(s string) {
	b.put(`"`, quoted.Replace(s), `"`)
}

// attribute appends an attribute of HTML.
func (b *buffer) attribute(name, value string) {
	b.put(" ", name, `="`, html.EscapeString(value), `"`)
}
