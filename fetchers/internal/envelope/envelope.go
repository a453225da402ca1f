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

// An Opener opens the replies of one protocol.
type Opener struct {
	tags *regexp.Regexp
}

// Around returns the opener of replies whose records each stand in an element of that name.
func Around(element string) Opener {
	return Opener{regexp.MustCompile(`</?(?:[\w.-]+:)?` + regexp.QuoteMeta(element) + `(?:\s[^<>]*)?>`)}
}

// An Envelope is a reply whose records have been set aside.
type Envelope struct {
	xmltree.Element
	declaration []byte
	contents    [][]byte
}

var declaration = regexp.MustCompile(`^\s*<\?xml [^>]*>`)

// Open parses a reply.
func (o Opener) Open(reply []byte) (Envelope, error) {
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
				// The content's number takes its place.
				rest = strconv.AppendInt(rest, int64(len(e.contents)), 10)
				e.contents, done = append(e.contents, reply[done:at[0]]), at[0]
			}
		}
	}
	var err error
	e.Element, err = xmltree.Parse(string(append(rest, reply[done:]...)), new(codec.Faults))
	return e, err
}

// Content returns what stood in one of the elements around records, as a document
// in the reply's encoding. It is nil if the element is missing.
func (e Envelope) Content(holder xmltree.Element) []byte {
	n, err := strconv.Atoi(holder.Text())
	if err != nil || n < 0 || n >= len(e.contents) {
		return nil
	}
	return bytes.Join([][]byte{e.declaration, []byte("<content>"), e.contents[n], []byte("</content>")}, nil)
}
