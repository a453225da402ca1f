package dump

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// Bounds on what a graph holds.
const (
	// reach is how many other subjects may come between the statements about one.
	reach = 1000
	// maxStatements is far more than any heading has.
	maxStatements = 10_000
)

// A property is what a statement tells of a heading.
type property int

const (
	ignored property = iota
	label
	variant
	class
	membership
	marcKey
	deprecated
	successor
)

// properties goes by local names, which MADS/RDF, SKOS and OWL do not use in different senses.
var properties = map[string]property{
	"authoritativeLabel": label, "prefLabel": label,
	"variantLabel": variant, "altLabel": variant, "hasVariant": variant, "hasEarlierEstablishedForm": variant,
	"type": class, "@type": class,
	"inScheme": membership, "isMemberOfMADSScheme": membership, "isMemberOfMADSCollection": membership,
	"marcKey": marcKey, "deprecated": deprecated, "useInstead": successor, "isReplacedBy": successor,
}

// An object is the end of a statement: a literal, or the name of a node.
type object struct {
	text, language string
	isNode         bool
}

// A node is a subject of statements: a heading, or a blank node that may be a variant.
type node struct {
	heading.Resource
	variantNodes []*node
	successors   []string
	statements   int
	isMember     bool
}

// A graph gathers the statements of RDF, however it is written, into headings.
type graph struct {
	nodes map[string]*node
	queue []*node
	// own is the heading that the graph is about, if the file says. The others are only mentioned.
	own string
	// hasMembers means that the file says which scheme or collection its headings are in.
	hasMembers bool
}

// wants reports whether statements about a subject can matter.
func (g *graph) wants(subject string) bool {
	if strings.HasPrefix(subject, "_:") || g.nodes[subject] != nil {
		return true
	}
	_, uri := heading.Identify(subject)
	return uri != "" && strings.HasSuffix(uri, g.own)
}

func (g *graph) node(name string) *node {
	n := g.nodes[name]
	if n == nil {
		if g.nodes == nil {
			g.nodes = map[string]*node{}
		}
		n = &node{Resource: heading.Resource{URI: name}}
		g.nodes[name], g.queue = n, append(g.queue, n)
	}
	return n
}

func (g *graph) add(subject string, p property, o object) {
	if strings.HasPrefix(subject, "_:") && p != variant {
		return
	}
	n := g.node(subject)
	if n.statements++; n.statements > maxStatements {
		return
	}
	switch {
	case p == class, p == membership:
		n.Classes = append(n.Classes, o.text)
		if p == membership {
			n.isMember, g.hasMembers = true, true
		}
	case p == deprecated && o.text != "false" && o.text != "0":
		n.Classes = append(n.Classes, heading.DeprecatedClass)
	case p == successor:
		n.successors = append(n.successors, o.text)
	case p == marcKey:
		n.Keys = append(n.Keys, o.text)
	case p == variant && o.isNode:
		n.variantNodes = append(n.variantNodes, g.node(o.text))
	case p == label && !o.isNode && n.Label == "" && !isOtherScript(o.language):
		n.Label = o.text
	case p == variant, p == label && !o.isNode:
		n.Variants = append(n.Variants, o.text)
	}
}

// isOtherScript tells a tag such as ru-Cyrl. LC gives a name in other scripts
// as further authoritative labels, though its MARC record has them in 4XX.
func isOtherScript(language string) bool {
	_, rest, _ := strings.Cut(language, "-")
	script, _, _ := strings.Cut(rest, "-")
	return len(script) == len("Cyrl")
}

// flush appends the headings of all nodes except the last keep.
func (g *graph) flush(done []authority.Heading, keep int) ([]authority.Heading, error) {
	var faults error
	for ; len(g.queue) > keep; g.queue = g.queue[1:] {
		n := g.queue[0]
		delete(g.nodes, n.URI)
		if strings.HasPrefix(n.URI, "_:") {
			continue
		}
		if n.Deprecated() {
			// LC gives the words of a cancelled heading as a variant.
			if h, ok := heading.Cancelled(n.URI, cmp.Or(append([]string{n.Label}, n.Variants...)...), n.successors); ok {
				done = append(done, h)
			}
			continue
		}
		for _, v := range n.variantNodes {
			n.Variants = append(n.Variants, v.Variants...)
		}
		// A broader or related heading comes with its label, and has its own entry elsewhere.
		isMention := g.own == "" && g.hasMembers && !n.isMember && len(n.Variants) == 0
		switch h, ok := n.Heading(); {
		case n.statements > maxStatements:
			faults = errors.Join(faults, fmt.Errorf("%w: %s has more than %d statements", codec.ErrLimit, h.URI, maxStatements))
		case ok && !isMention:
			done = append(done, h)
		case h.URI != "" && len(h.Variants) > 0:
			faults = errors.Join(faults, fmt.Errorf("%s has variants but no label near them", h.URI))
		}
	}
	return done, faults
}
