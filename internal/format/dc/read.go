// Package dc maps between Dublin Core and MARC. It reads oai_dc, SRU's dc, RDF
// descriptions and DSpace's dublin_core, plain or with the terms that refine its
// elements. It writes oai_dc and RDF by a [Mapping], which a collection may supply.
package dc

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/xmltree"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

const blank = marc.Blank

// recordTypes gives Leader/06 for each DCMI type that is not text.
var recordTypes = map[string]string{
	"image": "k", "stillimage": "k", "movingimage": "g", "sound": "i", "dataset": "m", "software": "m",
	"interactiveresource": "m", "service": "m", "physicalobject": "r", "collection": "p",
}

// plainTags gives the field of each term whose value needs no more than $a.
var plainTags = map[string]string{
	"subject": "653", "description": "520", "abstract": "520", "audience": "521", "rights": "540", "license": "540",
	"rightsholder": "540", "accessrights": "506", "coverage": "500", "spatial": "522", "temporal": "500",
	"extent": "300", "format": "340", "medium": "340", "provenance": "561", "bibliographiccitation": "524",
}

// linkTags gives the linking field of each term that names another resource.
var linkTags = map[string]string{
	"relation": "787", "source": "786", "ispartof": "773", "haspart": "774", "isversionof": "775", "hasversion": "775",
	"isformatof": "776", "hasformat": "776", "references": "787", "isreferencedby": "787",
}

type statement struct{ term, value string }

type description []statement

func (d description) all(terms ...string) (values []string) {
	for _, s := range d {
		if slices.Contains(terms, s.term) {
			values = append(values, s.value)
		}
	}
	return values
}

func (d description) first(terms ...string) string {
	for _, term := range terms {
		if values := d.all(term); len(values) > 0 {
			return values[0]
		}
	}
	return ""
}

func describe(root xmltree.Element) (d description) {
	for _, e := range root.Children() {
		term := strings.ToLower(e.Name())
		if term == "dcvalue" {
			term = dspaceTerm(e.Attr("element"), strings.ToLower(e.Attr("qualifier")))
		}
		if value := cmp.Or(e.Text(), e.Attr("resource")); value != "" {
			d = append(d, statement{term, value})
		}
	}
	return d
}

func dspaceTerm(element, qualifier string) string {
	if qualifier == "author" {
		return "creator"
	}
	if plainTags[qualifier] != "" || linkTags[qualifier] != "" || slices.Contains([]string{"alternative", "issued", "created"}, qualifier) {
		return qualifier
	}
	return element
}

// Record maps a description to MARC. Dublin Core does not tell bodies from
// persons, nor headings from keywords: names are taken for persons', and
// subjects go to 653.
func Record(root xmltree.Element) (*marc.Record, error) {
	d := describe(root)
	kind := strings.ToLower(strings.ReplaceAll(d.first("type"), " ", ""))
	date := d.first("issued", "date", "created")
	r := &marc.Record{Leader: "00000n" + cmp.Or(recordTypes[kind[strings.LastIndexByte(kind, '/')+1:]], "a") + "m a22000003u 4500"}
	for _, s := range d {
		r.Add(field(r, s, d))
	}
	imprint := marc.Data("260", blank, blank)
	imprint.Add("b", d.all("publisher")...)
	imprint.Add("c", date)
	r.Add(imprint)
	if r.Tidy(); len(r.Fields) == 0 {
		return nil, errors.New("the Dublin Core record describes nothing")
	}
	r.Add(marc.Control("008", marc21.Fixed{Date: date, Language: marc21.LanguageCode(d.first("language"))}.String()), marc.Plain("042", "dc"))
	r.Tidy()
	return r, nil
}

// field maps one statement, given the fields of those before it.
func field(r *marc.Record, s statement, d description) marc.Field {
	switch {
	case s.term == "title" && !r.Has("245"):
		addedEntry := '0'
		if d.first("creator") != "" {
			addedEntry = '1'
		}
		return marc.Data("245", addedEntry, '0', marc.Sub("a", s.value))
	case s.term == "title", s.term == "alternative":
		return marc.Data("246", '3', blank, marc.Sub("a", s.value))
	case s.term == "creator" && !r.Has("100"):
		return marc21.PersonalName("100", s.value)
	case s.term == "creator", s.term == "contributor":
		return marc21.PersonalName("700", s.value)
	case s.term == "identifier":
		return identifierField(s.value)
	case s.term == "type":
		return marc.Data("655", blank, '4', marc.Sub("a", s.value))
	case s.term == "tableofcontents":
		return marc.Data("505", '0', blank, marc.Sub("a", s.value))
	case s.term == "language" && (s.value != d.first("language") || marc21.LanguageCode(s.value) == ""):
		return marc.Plain("546", s.value)
	case linkTags[s.term] != "":
		return marc.Data(linkTags[s.term], '0', blank, marc.Sub("n", s.value))
	case plainTags[s.term] != "":
		return marc.Plain(plainTags[s.term], s.value)
	}
	return marc.Field{}
}

// identifierField trusts a number to be of a kind only if it says so, or is an ISBN of 13 digits.
func identifierField(text string) marc.Field {
	for _, kind := range []identifier.Kind{identifier.ISBN, identifier.ISSN, identifier.OCLC, identifier.LCCN} {
		id, ok := kind.Parse(text)
		if ok && (strings.Contains(strings.Replace(strings.ToLower(text), "ocolc", "oclc", 1), string(kind)) || kind == identifier.ISBN && strings.HasPrefix(text, "97")) {
			return kind.Field(id.Value)
		}
	}
	if strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://") {
		return marc.Data("856", '4', blank, marc.Sub("u", text))
	}
	return marc.Data("024", '8', blank, marc.Sub("a", text))
}
