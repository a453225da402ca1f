package authority

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// An AccessPoint is a name, title or subject as a bibliographic record gives it.
type AccessPoint struct {
	// Label is the heading without relators and links, with -- before each subdivision.
	Label string
	Key   string
	Kind  Kind
	// Schemes are those that the field may be linked to.
	Schemes []Scheme
	// divided and titled mean that there is more to it than a name.
	divided, titled bool
}

var kindOfTag = map[string]Kind{
	"100": Person, "600": Person, "700": Person, "800": Person,
	"110": Body, "610": Body, "710": Body, "810": Body,
	"111": Meeting, "611": Meeting, "711": Meeting, "811": Meeting,
	"130": Title, "630": Title, "730": Title, "830": Title,
	"647": Event, "648": Period, "650": Topic, "651": Place, "751": Place, "655": Form,
}

// AccessPointOf reads a field. It reports false for one that is no heading, or
// that belongs to another vocabulary, such as MeSH or a library's own.
func AccessPointOf(f marc.Field) (AccessPoint, bool) {
	kind, ok := kindOfTag[f.Tag]
	if !ok {
		return AccessPoint{}, false
	}
	p := AccessPoint{Kind: kind, titled: f.Get("t") != ""}
	// Outside subjects $v is a volume and $x an ISSN. A meeting's relator is $j, as its $e is a unit.
	codes := "abcdfgjklmnopqrst"
	if kind == Meeting {
		codes = "acdefgklnpqst"
	}
	var label strings.Builder
	for _, s := range f.Subfields {
		switch value := strings.TrimSpace(s.Value); {
		case s.In("vxyz") && f.Is("6XX"):
			p.divided = true
			label.WriteString("--" + value)
		case s.In(codes):
			label.WriteString(" " + value)
		}
	}
	p.Label = strings.TrimRight(strings.TrimSpace(label.String()), " ,;:")
	p.Key = Key(filed(f, p.Label))
	p.Schemes = p.schemesOf(f)
	return p, p.Key != "" && len(p.Schemes) > 0
}

// filed takes the initial article from a uniform title, as authority files have none.
func filed(f marc.Field, label string) string {
	var count int
	switch {
	case f.Is("830"):
		count = int(f.Ind2 - '0')
	case f.Is("X30"):
		count = int(f.Ind1 - '0')
	}
	if runes := []rune(label); count > 0 && count <= 9 && count < len(runes) {
		return string(runes[count:])
	}
	return label
}

func (p AccessPoint) schemesOf(f marc.Field) []Scheme {
	source := strings.ToLower(strings.Trim(f.Get("2"), " ."))
	subject := f.Is("6XX")
	switch {
	case subject && f.Ind2 == '0':
	case subject && f.Ind2 != '7':
		return nil
	case source == "fast":
		return []Scheme{FAST}
	case source == "viaf":
		return []Scheme{VIAF}
	case source == "" && subject, !slices.Contains([]string{"", "lcsh", "naf"}, source):
		return nil
	}
	var schemes []Scheme
	if !p.divided && (p.isName() || p.titled || p.Kind == Title || p.Kind == Place) {
		schemes = append(schemes, LCNames)
	}
	// Families, mountains and every name with a subdivision are established as subjects.
	if subject {
		schemes = append(schemes, LCSubjects)
	}
	if p.isName() {
		schemes = append(schemes, VIAF)
	}
	return schemes
}

// isName reports whether p names a person, a body or a meeting, and nothing more.
func (p AccessPoint) isName() bool {
	return !p.divided && !p.titled && (p.Kind == Person || p.Kind == Body || p.Kind == Meeting)
}
