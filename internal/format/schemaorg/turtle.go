package schemaorg

import (
	"io"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// OpenTurtle begins a file for the records of [AppendTurtle].
func OpenTurtle(out io.Writer) codec.File {
	return codec.Frame{Header: "@prefix schema: <" + vocabulary + "> .\n"}.Open(out)
}

// AppendTurtle appends the statements of a record.
func AppendTurtle(b []byte, r *marc.Record) []byte {
	t := turtle{buffer: b, subjects: []*node{graphOf(r)}}
	for i := 0; i < len(t.subjects); i++ { // which grows as it is written
		if n := t.subjects[i]; n.id == "" {
			t.put("\n[] ")
		} else {
			t.put("\n<", n.id, "> ")
		}
		t.statements(t.subjects[i], 1)
		t.put(" .\n")
	}
	return t.buffer
}

type turtle struct {
	buffer
	// subjects are the work, and then the nodes with ids, which Turtle cannot nest.
	subjects []*node
}

func (t *turtle) statements(n *node, depth int) {
	t.put("a schema:", strings.Join(n.types, ", schema:"))
	for _, p := range n.properties {
		for _, v := range p.values {
			t.put(" ;")
			t.newLine(depth)
			t.put("schema:", p.name, " ")
			t.object(v, depth)
		}
	}
}

func (t *turtle) object(v value, depth int) {
	switch {
	case v.kind == isText:
		t.quote(v.text)
	case v.kind == isInteger:
		t.put(v.text)
	case v.kind == isLink:
		t.put("<", v.text, ">")
	case v.node.id != "":
		t.put("<", v.node.id, ">")
		t.subjects = append(t.subjects, v.node)
	default:
		t.put("[ ")
		t.statements(v.node, depth+1)
		t.put(" ]")
	}
}
