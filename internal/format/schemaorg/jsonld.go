package schemaorg

import (
	"io"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// OpenJSONLD begins a document for the records of [AppendJSONLD]. Its context is
// written out, so that a reader need fetch nothing.
func OpenJSONLD(out io.Writer) codec.File {
	return codec.Frame{
		Header:    `{"@context": {"@vocab": "` + vocabulary + `"}, "@graph": [` + "\n",
		Separator: ",\n",
		Footer:    "\n]}\n",
	}.Open(out)
}

// AppendJSONLD appends a record as one object.
func AppendJSONLD(b []byte, r *marc.Record) []byte {
	j := jsonld{b}
	j.object(graphOf(r), 0)
	return j.buffer
}

type jsonld struct{ buffer }

func (j *jsonld) object(n *node, depth int) {
	j.put(`{"@type": `)
	j.list(len(n.types), func(i int) { j.quote(n.types[i]) })
	if n.id != "" {
		j.put(`, "@id": `)
		j.quote(n.id)
	}
	for _, p := range n.properties {
		j.put(",")
		j.newLine(depth + 1)
		j.put(`"`, p.name, `": `)
		j.list(len(p.values), func(i int) { j.value(p.values[i], depth+1) })
	}
	j.put("}")
}

// list writes one item bare and several as an array, as compact JSON-LD does.
func (j *jsonld) list(length int, item func(int)) {
	if length == 1 {
		item(0)
		return
	}
	j.put("[")
	for i := range length {
		if i > 0 {
			j.put(", ")
		}
		item(i)
	}
	j.put("]")
}

func (j *jsonld) value(v value, depth int) {
	switch v.kind {
	case isText:
		j.quote(v.text)
	case isInteger:
		j.put(v.text)
	case isLink:
		j.put(`{"@id": "`, v.text, `"}`)
	case isNode:
		j.object(v.node, depth)
	}
}
