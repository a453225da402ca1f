package heading

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
)

// A Resource is a heading as the linked data of the Library of Congress or FAST describes it.
type Resource struct {
	URI, Label string
	Variants   []string
	// Keys are its fields as [FromKey] takes them: the 1XX, and perhaps some 4XX.
	Keys []string
	// Classes are its types, collections and facets, as URIs or bare names.
	Classes []string
}

// classKinds has the types of MADS/RDF and the facets of FAST.
var classKinds = map[string]authority.Kind{
	"PersonalName": authority.Person, "FamilyName": authority.Person, "facet-Personal": authority.Person,
	"CorporateName": authority.Body, "facet-Corporate": authority.Body,
	"ConferenceName": authority.Meeting, "facet-Meeting": authority.Meeting,
	"Title": authority.Title, "NameTitle": authority.Title, "facet-Title": authority.Title,
	"facet-Event": authority.Event,
	"Temporal":    authority.Period, "facet-Chronological": authority.Period,
	"Topic": authority.Topic, "facet-Topical": authority.Topic,
	"Geographic": authority.Place, "HierarchicalGeographic": authority.Place, "facet-Geographic": authority.Place,
	"GenreForm": authority.Form, "facet-FormGenre": authority.Form,
}

// Heading reports false for a resource that is deprecated, has no label or is of no known scheme.
func (r Resource) Heading() (authority.Heading, bool) {
	key := ""
	if i := slices.IndexFunc(r.Keys, func(key string) bool { return strings.HasPrefix(key, "1") }); i >= 0 {
		key = r.Keys[i]
	}
	h := FromKey(r.Label, key)
	h.Scheme, h.URI = Identify(r.URI)
	h.Variants = r.Variants
	h.Subdivision = h.Subdivision || strings.HasSuffix(h.URI, "-781")
	for _, class := range r.Classes {
		name := LocalName(class)
		h.Kind = cmp.Or(h.Kind, classKinds[name])
		if strings.HasPrefix(name, "collection_") && strings.HasSuffix(name, "Subdivisions") {
			h.Subdivision = true
		}
	}
	return Tidy(h), h.URI != "" && h.Label != "" && !r.Deprecated()
}

// Deprecated reports whether the heading has been cancelled.
func (r Resource) Deprecated() bool {
	return slices.ContainsFunc(r.Classes, func(class string) bool { return LocalName(class) == DeprecatedClass })
}

// Cancelled returns a heading that is no longer used. It reports false unless exactly one heading replaces it.
func Cancelled(address, label string, successors []string) (authority.Heading, bool) {
	h := authority.Heading{Label: Clean(label)}
	h.Scheme, h.URI = Identify(address)
	if successors = slices.Compact(slices.Sorted(slices.Values(successors))); len(successors) == 1 {
		_, h.ReplacedBy = Identify(successors[0])
	}
	return h, h.URI != "" && h.ReplacedBy != "" && authority.Key(h.Label) != ""
}

// DeprecatedClass is the type that MADS/RDF gives a cancelled heading.
const DeprecatedClass = "DeprecatedAuthority"

// LocalName returns a term of RDF without its namespace or prefix.
func LocalName(term string) string {
	start := len(term)
	for start > 0 && term[start-1] != '#' && term[start-1] != '/' && term[start-1] != ':' {
		start--
	}
	return term[start:]
}
