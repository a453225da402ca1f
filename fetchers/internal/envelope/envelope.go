// Package envelope takes apart an XML reply that wraps records, as those of SRU
// and OAI-PMH do. The records are cut out before the rest is parsed, so that a
// damaged one spoils neither the reply nor its neighbours.
package envelope

import (
	"bytes"
	"regexp"
	"strconv"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/xmltree"
)

// A Parser parses the replies of one protocol.
type Parser struct {
	tags *regexp.Regexp
}

// NewParser returns a parser for replies in which each record is wrapped in the named element.
func NewParser(element string) Parser {
	return Parser{regexp.MustCompile(`</?(?:[\w.-]+:)?` + regexp.QuoteMeta(element) + `(?:\s[^<>]*)?>`)}
}

// An Envelope is a parsed reply, to be queried with XPath. Its records are kept unparsed;
// see [Envelope.Content].
type Envelope struct {
	xmltree.Element
	declaration []byte
	contents    [][]byte
}

var declaration = regexp.MustCompile(`^\s*<\?xml [^>]*>`)

// Parse parses a reply.
func (o Parser) Parse(reply []byte) (Envelope, error) {
	e := Envelope{declaration: declaration.Find(reply)}
	var rest []byte
	depth, done := 0, 0
	for _, at := range o.tags.FindAllIndex(reply, -1) {
		switch tag := reply[at[0]:at[1]]; {
		case bytes.HasSuffix(tag, []byte("/>")):
		case !bytes.HasPrefix(tag, []byte("</")):
			if depth++; depth == 1 {
				rest, done = append(rest, reply[done:at[1]]...), at[1]
			}
		case depth > 0:
			if depth--; depth == 0 {
				// Leave the record's index in its place, for Content to look up.
				rest = strconv.AppendInt(rest, int64(len(e.contents)), 10)
				e.contents, done = append(e.contents, reply[done:at[0]]), at[0]
			}
		}
	}
	var err error
	e.Element, err = xmltree.Parse(string(append(rest, reply[done:]...)), new(codec.Faults))
	return e, err
}

// Content returns the record that was cut out of a wrapping element, as a document in the
// reply's encoding. It is nil if the element is missing.
func (e Envelope) Content(holder xmltree.Element) []byte {
	n, err := strconv.Atoi(holder.Text())
	if err != nil || n < 0 || n >= len(e.contents) {
		return nil
	}
	return bytes.Join([][]byte{e.declaration, []byte("<content>"), e.contents[n], []byte("</content>")}, nil)
}
