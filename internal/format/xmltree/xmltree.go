// Package xmltree parses XML other than MARCXML into a tree, and queries it with
// XPath. It tolerates the same encoding faults as the MARCXML reader. Names match
// whatever their prefix or namespace: servers get namespaces wrong, and a record
// cut from a file has lost their declarations.
package xmltree

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/antchfx/xmlquery"
	"github.com/antchfx/xpath"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// An Element is an XML element. The zero Element stands for a missing one: its
// methods return empty results.
type Element struct {
	node *xmlquery.Node
}

var controlReference = regexp.MustCompile(`&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|[xX]0*(?:[0-8bcefBCEF]|1[[:xdigit:]]));`)

// Parse returns the root of a document that is in UTF-8 whatever it declares.
// No entity that the document defines is expanded.
func Parse(text string, faults *codec.Faults) (Element, error) {
	if !utf8.ValidString(text) {
		faults.Add("bytes that are not UTF-8 were replaced by U+FFFD", "")
		text = strings.ToValidUTF8(text, string(utf8.RuneError))
	}
	if clean := controlReference.ReplaceAllString(charset.Strip(text), ""); clean != text {
		faults.Add("control characters were dropped", "")
		text = clean
	}
	doc, err := xmlquery.ParseWithOptions(strings.NewReader(text), xmlquery.ParserOptions{Decoder: &xmlquery.DecoderOptions{
		Entity:        xml.HTMLEntity,
		CharsetReader: func(_ string, r io.Reader) (io.Reader, error) { return r, nil },
	}})
	if err != nil {
		return Element{}, fmt.Errorf("the XML is damaged: %w", err)
	}
	if roots := (Element{doc}).Children(); len(roots) > 0 {
		prepareForXPath(roots[0].node)
		return roots[0], nil
	}
	return Element{}, errors.New("the XML has no element")
}

// prepareForXPath removes prefixes, which XPath would compare, and processing
// instructions, which xmlquery's XPath would take for elements.
func prepareForXPath(n *xmlquery.Node) {
	n.Prefix = ""
	for i := range n.Attr {
		n.Attr[i].Name.Space = ""
	}
	for child := n.FirstChild; child != nil; {
		next := child.NextSibling
		if child.Type == xmlquery.ProcessingInstruction {
			xmlquery.RemoveFromTree(child)
		} else {
			prepareForXPath(child)
		}
		child = next
	}
}

// Exists reports whether the element is there.
func (e Element) Exists() bool { return e.node != nil }

// Name returns the element's name without its prefix.
func (e Element) Name() string {
	if e.node == nil {
		return ""
	}
	return e.node.Data
}

// Children returns the elements directly within e.
func (e Element) Children() []Element {
	if e.node == nil {
		return nil
	}
	var children []Element
	for n := e.node.FirstChild; n != nil; n = n.NextSibling {
		if n.Type == xmlquery.ElementNode {
			children = append(children, Element{n})
		}
	}
	return children
}

// All returns what an XPath expression selects from e, such as
// "originInfo/publisher" or "error/@code". Names are written without prefixes.
// The expression must come from source code: one that is invalid panics.
func (e Element) All(path string) []Element {
	if e.node == nil {
		return nil
	}
	var found []Element
	// Reading MODS asks mostly for children by name, which is quicker without XPath.
	if !strings.ContainsFunc(path, func(r rune) bool { return !unicode.IsLetter(r) }) {
		for n := e.node.FirstChild; n != nil; n = n.NextSibling {
			if n.Type == xmlquery.ElementNode && n.Data == path {
				found = append(found, Element{n})
			}
		}
		return found
	}
	for _, n := range xmlquery.QuerySelectorAll(e.node, compile(path)) {
		found = append(found, Element{n})
	}
	return found
}

// First returns the first of [Element.All], or the zero Element.
func (e Element) First(path string) Element {
	if all := e.All(path); len(all) > 0 {
		return all[0]
	}
	return Element{}
}

// compiled caches expressions. The cache in xmlquery has one lock, which would
// hold up the decoding of records on many cores.
var compiled sync.Map

func compile(path string) *xpath.Expr {
	if expr, ok := compiled.Load(path); ok {
		return expr.(*xpath.Expr)
	}
	expr, err := xpath.Compile(path)
	if err != nil {
		panic(fmt.Sprintf("XPath %q: %v", path, err))
	}
	compiled.Store(path, expr)
	return expr
}

// Attr returns an attribute by its name without a prefix, or "".
func (e Element) Attr(name string) string {
	if e.node == nil {
		return ""
	}
	for _, a := range e.node.Attr {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

// Text returns the text within the element, on one line.
func (e Element) Text() string {
	if e.node == nil {
		return ""
	}
	return strings.Join(strings.FieldsFunc(e.node.InnerText(), func(r rune) bool { return r <= ' ' || r == '\u00a0' }), " ")
}

// Texts returns the text of each element at a path that has any.
func (e Element) Texts(path string) []string {
	var texts []string
	for _, found := range e.All(path) {
		if text := found.Text(); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

// Get returns the first of [Element.Texts], or "".
func (e Element) Get(path string) string {
	if texts := e.Texts(path); len(texts) > 0 {
		return texts[0]
	}
	return ""
}
