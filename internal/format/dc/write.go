package dc

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/xmlout"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	elementsNamespace = "http://purl.org/dc/elements/1.1/"
	oaiNamespace      = "http://www.openarchives.org/OAI/2.0/oai_dc/"
)

// What stands around the records of a file. oai_dc defines no element for
// several records, so the wrapper is in no namespace.
var (
	OAIFrame = codec.Frame{Header: xmlout.Declaration + "<records>\n", Footer: "</records>\n"}
	RDFFrame = codec.Frame{
		Header: xmlout.Declaration + `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="` +
			elementsNamespace + `" xmlns:dcterms="http://purl.org/dc/terms/">` + "\n",
		Footer: "</rdf:RDF>\n",
	}
)

// AppendOAI appends an oai_dc:dc element that can stand alone. Each value goes
// to the one of the 15 elements that it narrows, or is left out if there is none.
func (m Mapping) AppendOAI(b []byte, r *marc.Record) []byte {
	x := xmlout.Builder{Bytes: b}
	x.Start("oai_dc:dc", "xmlns:oai_dc", oaiNamespace, "xmlns:dc", elementsNamespace,
		"xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance",
		"xsi:schemaLocation", oaiNamespace+" http://www.openarchives.org/OAI/2.0/oai_dc.xsd")
	m.write(&x, r, func(t term) string { return t.simple })
	x.End()
	return x.Bytes
}

// AppendRDF appends an rdf:Description for [RDFFrame]. A qualifier that is a
// DCMI term is kept as one.
func (m Mapping) AppendRDF(b []byte, r *marc.Record) []byte {
	x := xmlout.Builder{Bytes: b}
	x.Start("rdf:Description")
	m.write(&x, r, func(t term) string { return t.qualified })
	x.End()
	return x.Bytes
}

// urns say what kind a number is of, once its qualifier is gone.
var urns = map[string]string{"dc.identifier.isbn": "urn:isbn:", "dc.identifier.issn": "urn:issn:"}

// write writes each value once, under the name that a format has for its term.
func (m Mapping) write(x *xmlout.Builder, r *marc.Record, nameOf func(term) string) {
	values := m.appendValues(make([]Value, 0, usualCount), r)
	written := values[:0]
	var element, name, urn string
	for _, v := range values {
		if v.Element != element {
			element, name, urn = v.Element, nameOf(termOf(v.Element)), urns[v.Element]
		}
		if v.Element, v.Text = name, urn+v.Text; name != "" && !v.isAmong(written) {
			x.Text(name, v.Text, "xml:lang", languageTag(v.Language))
			written = append(written, v)
		}
	}
}

var tagPattern = lazy.Regexp(`^[A-Za-z]{1,8}(-[A-Za-z\d]{1,8})*$`)

// languageTag turns DSpace's en_US into XML's en-US, and what XML would refuse into "".
func languageTag(language string) string {
	if language == "" {
		return ""
	}
	return tagPattern().FindString(strings.ReplaceAll(language, "_", "-"))
}
