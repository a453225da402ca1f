package z3950

import (
	"slices"

	ber "github.com/go-asn1-ber/asn1-ber"
)

// messageSize is what a server is asked to keep each reply within.
const messageSize = 1 << 20

// The library's limits are global, and by default let a server fill gigabytes of memory.
func init() {
	ber.MaxPacketLengthBytes = 4 * messageSize
	ber.MaxNestingDepth = 32
}

// Nearly every value in Z39.50 has a tag of the context class, which these write.

func group(tag ber.Tag, children ...*ber.Packet) *ber.Packet {
	return filled(ber.Encode(ber.ClassContext, ber.TypeConstructed, tag, nil, ""), children)
}

func sequence(children ...*ber.Packet) *ber.Packet {
	return filled(ber.NewSequence(""), children)
}

func filled(p *ber.Packet, children []*ber.Packet) *ber.Packet {
	for _, child := range children {
		p.AppendChild(child)
	}
	return p
}

func integer(tag ber.Tag, n int) *ber.Packet {
	return ber.NewInteger(ber.ClassContext, ber.TypePrimitive, tag, n, "")
}

func boolean(tag ber.Tag, b bool) *ber.Packet {
	return ber.NewBoolean(ber.ClassContext, ber.TypePrimitive, tag, b, "")
}

func octets(tag ber.Tag, s string) *ber.Packet {
	return ber.NewString(ber.ClassContext, ber.TypePrimitive, tag, s, "")
}

// bits writes a string of eight bits, the first of them the highest.
func bits(tag ber.Tag, b byte) *ber.Packet {
	const unused = 0
	return octets(tag, string([]byte{unused, b}))
}

// child returns what lies at a path of context tags, or nil.
func child(p *ber.Packet, path ...ber.Tag) *ber.Packet {
	for _, tag := range path {
		p = childOfClass(p, ber.ClassContext, tag)
	}
	return p
}

func childOfClass(p *ber.Packet, class ber.Class, tag ber.Tag) *ber.Packet {
	if p == nil {
		return nil
	}
	if i := slices.IndexFunc(p.Children, func(c *ber.Packet) bool { return c.ClassType == class && c.Tag == tag }); i >= 0 {
		return p.Children[i]
	}
	return nil
}

// number reads an integer or a boolean, and reports whether there is one.
func number(p *ber.Packet) (int, bool) {
	if p == nil {
		return 0, false
	}
	n, err := ber.ParseInt64(p.Data.Bytes())
	return int(n), err == nil
}

// content reads a string of octets, which a server may send in pieces.
func content(p *ber.Packet) []byte {
	if p.TagType == ber.TypePrimitive {
		return p.Data.Bytes()
	}
	var whole []byte
	for _, piece := range p.Children {
		whole = append(whole, content(piece)...)
	}
	return whole
}
