package dump

import (
	"encoding/json"
	"errors"

	"github.com/tidwall/gjson"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
)

// jsonLD reads lines that each hold a flattened graph: a heading, its variants,
// and the labels of the headings that it refers to.
type jsonLD struct{ singleLine }

func (jsonLD) parse(done []authority.Heading, line string) ([]authority.Heading, error) {
	if !isJSON(line) {
		return done, errors.New("the JSON is broken or cut off")
	}
	var (
		g     graph
		nodes gjson.Result
	)
	for key, value := range gjson.Parse(line).ForEach {
		switch key.Str {
		case "@graph":
			nodes = value
		case "@id":
			g.own = "/" + heading.LocalName(value.Str)
		}
	}
	if !nodes.IsArray() {
		return done, errors.New("the line has no @graph")
	}
	for _, n := range nodes.ForEach {
		addNode(&g, n)
	}
	return g.flush(done, 0)
}

// isJSON leaves a long line to the slower check, which bounds how deep it recurses.
func isJSON(line string) bool {
	if len(line) > 256<<10 {
		return json.Valid([]byte(line))
	}
	return gjson.Valid(line)
}

func addNode(g *graph, n gjson.Result) {
	subject := n.Get(`\@id`).Str
	if !g.wants(subject) {
		return
	}
	for key, values := range n.ForEach {
		if p := properties[heading.LocalName(key.Str)]; p != ignored {
			for _, value := range values.Array() {
				g.add(subject, p, jsonObject(value))
			}
		}
	}
}

func jsonObject(value gjson.Result) (o object) {
	if !value.IsObject() {
		return object{text: value.String()}
	}
	for key, part := range value.ForEach {
		switch key.Str {
		case "@id":
			o.text, o.isNode = part.Str, true
		case "@value":
			o.text = part.String()
		case "@language":
			o.language = part.Str
		}
	}
	return o
}
