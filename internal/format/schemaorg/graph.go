// Package schemaorg writes records in the terms of Schema.org. One mapping makes a small
// graph of each record, and HTML with RDFa, JSON-LD and Turtle each write that graph whole.
package schemaorg

import (
	"hash/maphash"
	"slices"
	"strconv"
)

// vocabulary is the namespace that Schema.org's own JSON-LD context expands to.
const vocabulary = "http://schema.org/"

// A node is a thing that is described. Each graph is a tree, so a node without an
// id needs no label, and records can be written apart from one another.
type node struct {
	id         string
	types      []string
	properties []property
}

type property struct {
	name   string
	values []value
	// byHash finds a value again without a look at all of them. Most properties have few, and go without.
	byHash map[uint64][]value
}

type kind int

const (
	isText kind = iota
	isInteger
	isLink
	isNode
)

// A value is the object of a statement. The zero value says nothing.
type value struct {
	kind kind
	text string
	node *node
	// shown is what a person reads in place of text, if anything: "German" for "de".
	shown string
}

func thing(types ...string) *node {
	return &node{types: types}
}

func named(typ, name string) *node {
	return thing(typ).add("name", text(name))
}

func text(s string) value {
	return value{text: plain(s)}
}

// integer returns the zero value for a number below 1.
func integer(n int) value {
	if n < 1 {
		return value{}
	}
	return value{kind: isInteger, text: strconv.Itoa(n)}
}

// link returns a link, or plain text if s is not a web address.
func link(s string) value {
	if address := webAddress(s); address != "" {
		return value{kind: isLink, text: address}
	}
	return text(s)
}

// nested returns the zero value for an empty node.
func nested(n *node) value {
	if n.id == "" && len(n.properties) == 0 {
		return value{}
	}
	return value{kind: isNode, node: n}
}

func (v value) shownAs(s string) value {
	v.shown = plain(s)
	return v
}

func (v value) equal(other value) bool {
	if v.kind != isNode || other.kind != isNode {
		return v.kind == other.kind && v.text == other.text
	}
	return v.node.id == other.node.id && slices.Equal(v.node.types, other.node.types) &&
		slices.EqualFunc(v.node.properties, other.node.properties, func(a, b property) bool {
			return a.name == b.name && slices.EqualFunc(a.values, b.values, value.equal)
		})
}

// add adds a value to a property, unless it is empty or there already.
func (n *node) add(name string, v value) *node {
	if v.text == "" && v.node == nil {
		return n
	}
	at := slices.IndexFunc(n.properties, func(p property) bool { return p.name == name })
	if at < 0 {
		at, n.properties = len(n.properties), append(n.properties, property{name: name})
	}
	n.properties[at].add(v)
	return n
}

func (p *property) add(v value) {
	const few = 16
	if len(p.values) < few {
		if !slices.ContainsFunc(p.values, v.equal) {
			p.values = append(p.values, v)
		}
		return
	}
	if p.byHash == nil {
		p.byHash = map[uint64][]value{}
		for _, have := range p.values {
			p.byHash[have.hash()] = append(p.byHash[have.hash()], have)
		}
	}
	if h := v.hash(); !slices.ContainsFunc(p.byHash[h], v.equal) {
		p.values, p.byHash[h] = append(p.values, v), append(p.byHash[h], v)
	}
}

var seed = maphash.MakeSeed()

// hash is the same for equal values.
func (v value) hash() uint64 {
	if v.kind != isNode {
		return maphash.String(seed, v.text)
	}
	h := maphash.String(seed, v.node.id)
	for _, p := range v.node.properties {
		for _, inner := range p.values {
			h = h*31 + inner.hash()
		}
	}
	return h
}

func (n *node) get(name string) []value {
	for _, p := range n.properties {
		if p.name == name {
			return p.values
		}
	}
	return nil
}

// addName sets the node's name, or adds an alternate name if it has one.
func (n *node) addName(name string) {
	switch v := text(name); {
	case len(n.get("name")) == 0:
		n.add("name", v)
	case !n.get("name")[0].equal(v):
		n.add("alternateName", v)
	}
}

func (n *node) is(types ...string) bool {
	return slices.ContainsFunc(n.types, func(t string) bool { return slices.Contains(types, t) })
}
