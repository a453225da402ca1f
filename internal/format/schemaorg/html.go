package schemaorg

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// unshown are the properties that would tell a person nothing new.
var unshown = []string{"numberOfPages", "bookFormat", "businessFunction"}

// AppendHTML appends a record as an article that people can read, with its graph as RDFa.
func AppendHTML(b []byte, r *marc.Record) []byte {
	work, a := graphOf(r), article{b}
	a.put(`<article vocab="`, vocabulary, `" typeof="`, strings.Join(work.types, " "), `">`, "\n")
	a.header(work)
	a.description(work)
	a.holdings(work)
	a.hidden(work, unshown...)
	a.put("</article>\n")
	return a.buffer
}

type article struct{ buffer }

var wordBreak = lazy.Regexp(`([a-z])([A-Z])`)

func (a *article) header(work *node) {
	a.put(`<header>`, "\n", `<p class="kind">`, wordBreak().ReplaceAllString(work.types[0], "$1 $2"), "</p>\n")
	if len(work.get("name")) == 0 {
		a.put("<h2>[No title]</h2>\n")
	}
	for _, line := range [][2]string{{"h2", "name"}, {"p", "alternateName"}, {"p", "creditText"}} {
		for _, v := range work.get(line[1]) {
			a.literal(line[0], line[1], v)
			a.put("\n")
		}
	}
	a.put("</header>\n")
}

// labels head the rows of a description.
var labels = map[string]string{
	"author": "Author", "creator": "Creator", "editor": "Editor", "translator": "Translator", "illustrator": "Illustrator",
	"contributor": "Contributor", "producer": "Producer", "sponsor": "Sponsor", "funder": "Funder",
	"sourceOrganization": "Institution", "bookEdition": "Edition", "version": "Edition", "publisher": "Publisher",
	"publication": "Place", "datePublished": "Date", "endDate": "Ceased", "copyrightYear": "Copyright",
	"inLanguage": "Language", "materialExtent": "Extent", "isPartOf": "Part of", "hasPart": "Contains",
	"citation": "Related work", "description": "Notes", "inSupportOf": "Thesis", "conditionsOfAccess": "Access",
	"about": "Subjects", "genre": "Genre", "keywords": "Keywords", "isbn": "ISBN", "issn": "ISSN",
	"identifier": "Identifier", "sameAs": "Other catalogues", "url": "Online", "subjectOf": "Related link",
}

func (a *article) description(work *node) {
	var rows article
	for _, p := range work.properties {
		values := slices.DeleteFunc(slices.Clone(p.values), func(v value) bool { return p.name == "hasPart" && isVolume(v) })
		if labels[p.name] == "" || len(values) == 0 {
			continue
		}
		rows.put("<dt>", labels[p.name], "</dt>\n")
		for _, v := range values {
			rows.put("<dd>")
			rows.value(p.name, v)
			rows.put("</dd>\n")
		}
	}
	if len(rows.buffer) > 0 {
		a.put("<dl>\n", string(rows.buffer), "</dl>\n")
	}
}

func (a *article) value(property string, v value) {
	switch v.kind {
	case isLink:
		a.put(`<a property="`, property, `"`)
		a.attribute("href", v.text)
		a.put(` dir="auto">`, html.EscapeString(cmp.Or(v.shown, v.text)), "</a>")
	case isNode:
		a.open("span", property, v.node)
		a.parts(v.node)
		a.put("</span>")
	default:
		a.literal("span", property, v)
	}
}

// literal sets the language to unknown, as a catalogue's text is in any, and
// RDFa would otherwise tag it with the English of the labels.
func (a *article) literal(element, property string, v value) {
	a.put("<", element, ` property="`, property, `" lang="" dir="auto"`)
	if v.kind == isInteger {
		a.attribute("datatype", xsdInteger)
	}
	if v.shown != "" && v.shown != v.text {
		a.attribute("content", v.text)
	}
	a.put(">", html.EscapeString(cmp.Or(v.shown, v.text)), "</", element, ">")
}

const xsdInteger = "http://www.w3.org/2001/XMLSchema#integer"

// open begins the element of a node.
func (a *article) open(element, property string, n *node) {
	a.put("<", element, ` property="`, property, `" typeof="`, strings.Join(n.types, " "), `"`)
	if n.id != "" {
		a.attribute("resource", n.id)
	}
	a.put(">")
}

// parts shows what is known of a node on one line. Its name links to its id.
func (a *article) parts(n *node) {
	separator := ""
	for _, p := range n.properties {
		for _, v := range p.values {
			switch {
			case p.name == "sameAs":
			case p.name == "name" && n.id != "":
				a.put("<a")
				a.attribute("href", n.id)
				a.put(">")
				a.value(p.name, v)
				a.put("</a>")
			default:
				a.put(separator)
				a.value(p.name, v)
			}
			separator = " · "
		}
	}
	a.hidden(n, "sameAs")
}

// hidden writes properties that programs can read but people do not see.
func (a *article) hidden(n *node, properties ...string) {
	for _, property := range properties {
		for _, v := range n.get(property) {
			a.put(`<span property="`, property, `"`)
			if v.kind == isLink {
				a.attribute("resource", v.text)
			} else {
				a.attribute("datatype", xsdInteger)
				a.attribute("content", v.text)
			}
			a.put("></span>")
		}
	}
}
