package authority

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// An accessPoint is a name, title or subject as a bibliographic record gives it.
type accessPoint struct {
	// label is the heading without relators and links, with -- before each subdivision.
	label string
	key   string
	kind  Kind
	// schemes are those that the field may be linked to.
	schemes []Scheme
	// divided and titled mean that there is more to it than a name.
	divided, titled bool
	// script means that it is from an 880.
	script bool
}

// headingTags are the fields that an authority file controls.
var headingTags = strings.Fields("100 110 111 130 600 610 611 630 647 648 650 651 655 700 710 711 730 751 800 810 811 830")

// accessPointOf reads a field, or an 880 as the field that it stands for. It reports false for
// one that is no heading, or that belongs to another vocabulary, such as MeSH or a library's own.
func accessPointOf(f marc.Field) (accessPoint, bool) {
	script := f.Tag == "880"
	if script {
		link, _ := f.Linkage()
		f.Tag = link.Tag
	}
	if !slices.Contains(headingTags, f.Tag) {
		return accessPoint{}, false
	}
	p := parseAccessPoint(f)
	p.schemes, p.script = p.schemesOf(f), script
	return p, p.key != "" && len(p.schemes) > 0
}

// inScripts reads the 880s of p's field. They are sought where p is, whatever their
// own indicators say: those of a subject often deny that it has a thesaurus.
func (p accessPoint) inScripts(f marc.Field, scripts []marc.Field) (points []accessPoint) {
	for _, s := range scripts {
		s.Tag = f.Tag
		if other := parseAccessPoint(s); other.key != "" {
			other.schemes, other.script = p.schemes, true
			points = append(points, other)
		}
	}
	return points
}

// parseAccessPoint fills in everything but the schemes.
func parseAccessPoint(f marc.Field) accessPoint {
	p := accessPoint{kind: KindOfTag(f.Tag), titled: f.Get("t") != ""}
	// Outside subjects $v is a volume and $x an ISSN. A meeting's relator is $j, as its $e is a unit.
	codes := "abcdfgjklmnopqrst"
	if p.kind == Meeting {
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
	p.label = strings.TrimRight(strings.TrimSpace(label.String()), " ,;:")
	p.key = Key(withoutArticle(f, p.label))
	return p
}

// withoutArticle removes the initial article from a uniform title, as authority files have none.
func withoutArticle(f marc.Field, label string) string {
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

func (p accessPoint) schemesOf(f marc.Field) []Scheme {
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
	if !p.divided && (p.isName() || p.titled || p.kind == Title || p.kind == Place) {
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
func (p accessPoint) isName() bool {
	return !p.divided && !p.titled && (p.kind == Person || p.kind == Body || p.kind == Meeting)
}
