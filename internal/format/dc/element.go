package dc

import (
	"fmt"
	"strings"
	"sync"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// refinements lists, for each of the 15 elements, the DCMI terms that narrow it.
// Under "" are the terms that narrow none.
var refinements = map[string]string{
	"contributor": "", "creator": "", "language": "", "publisher": "", "source": "", "subject": "", "type": "",
	"coverage":    "spatial temporal",
	"date":        "available created dateAccepted dateCopyrighted dateSubmitted issued modified valid",
	"description": "abstract tableOfContents",
	"format":      "extent medium",
	"identifier":  "bibliographicCitation",
	"relation": "conformsTo hasFormat hasPart hasVersion isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy " +
		"isVersionOf references replaces requires",
	"rights": "accessRights license",
	"title":  "alternative",
	"": "accrualMethod accrualPeriodicity accrualPolicy audience educationLevel instructionalMethod mediator " +
		"provenance rightsHolder",
}

// A term is a DCMI term as it is spelt, and the element that it is or narrows.
type term struct {
	name, element string
	// Its names in XML: simple is "" if it narrows no element.
	simple, qualified string
}

// terms goes by names in lower case.
var terms = func() map[string]term {
	all := map[string]term{}
	for element, narrower := range refinements {
		for name := range strings.FieldsSeq(element + " " + narrower) {
			t := term{name: name, element: element, qualified: "dcterms:" + name}
			if element != "" {
				t.simple = "dc:" + element
			}
			if name == element {
				t.qualified = t.simple
			}
			all[strings.ToLower(name)] = t
		}
	}
	return all
}()

func isElement(name string) bool {
	return name != "" && terms[name].element == name
}

// Split returns the parts of a name such as dc.date.issued. The qualifier may be "".
func Split(name string) (schema, element, qualifier string) {
	schema, name, _ = strings.Cut(name, ".")
	element, qualifier, _ = strings.Cut(name, ".")
	return schema, element, qualifier
}

var namePattern = lazy.Regexp(`^[A-Za-z][\w-]*(\.[A-Za-z][\w-]*){0,2}$`)

// CheckElement returns the name of an element as a [Rule] needs it: title,
// dc:title and DC.Title are all dc.title. It refuses a name of another shape,
// and one that claims to be of Dublin Core and is not.
func CheckElement(name string) (string, error) {
	dotted := strings.Replace(strings.TrimSpace(name), ":", ".", 1)
	parts := strings.Split(dotted, ".")
	switch first := strings.ToLower(parts[0]); {
	case isElement(first):
		parts = append([]string{"dc"}, parts...)
	case len(parts) == 1 && terms[first].name != "":
		parts = []string{"dcterms", first}
	}
	if !namePattern().MatchString(dotted) || len(parts) < 2 || len(parts) > 3 {
		return "", fmt.Errorf("%q does not name an element; write it as in dc.title, dc.date.issued or thesis.degree.name", name)
	}
	parts[0] = strings.ToLower(parts[0])
	element := strings.ToLower(parts[1])
	switch parts[0] {
	case "dc":
		if !isElement(element) {
			return "", fmt.Errorf("%q: %s is not one of the 15 elements of Dublin Core", name, parts[1])
		}
		if parts[1] = element; len(parts) == 3 {
			parts[2] = uncapitalized(parts[2])
		}
	case "dcterms":
		if terms[element].name == "" {
			return "", fmt.Errorf("%q: %s is not a DCMI term", name, parts[1])
		}
		parts[1] = terms[element].name
	}
	return strings.Join(parts, "."), nil
}

// uncapitalized keeps the capitals within a qualifier, as a repository may have registered them.
func uncapitalized(qualifier string) string {
	if qualifier == strings.ToUpper(qualifier) {
		return strings.ToLower(qualifier)
	}
	return strings.ToLower(qualifier[:1]) + qualifier[1:]
}

// knownTerms caches the terms of the standard mapping's elements.
var knownTerms = sync.OnceValue(func() map[string]term {
	known := map[string]term{}
	for _, rule := range Standard {
		known[rule.Element] = findTerm(rule.Element)
	}
	return known
})

func termOf(name string) term {
	if t, ok := knownTerms()[name]; ok {
		return t
	}
	return findTerm(name)
}

// findTerm returns the narrowest DCMI term for a name. It is the zero term for
// another schema's.
func findTerm(name string) term {
	schema, element, qualifier := Split(name)
	switch narrower := terms[strings.ToLower(qualifier)]; {
	case schema != "dc" && schema != "dcterms":
		return term{}
	case element == "contributor" && qualifier == "author": // DSpace's name for a creator
		return terms["creator"]
	case narrower.name != "" && narrower.element == element:
		return narrower
	}
	return terms[strings.ToLower(element)]
}
