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
	// script means that it is from an 880.
	script bool
}

var kindOfTag = map[string]Kind{
	"100": Person, "600": Person, "700": Person, "800": Person,
	"110": Body, "610": Body, "710": Body, "810": Body,
	"111": Meeting, "611": Meeting, "711": Meeting, "811": Meeting,
	"130": Title, "630": Title, "730": Title, "830": Title,
	"647": Event, "648": Period, "650": Topic, "651": Place, "751": Place, "655": Form,
}

// AccessPointOf reads a field, or an 880 as the field that it stands for. It reports false for
// one that is no heading, or that belongs to another vocabulary, such as MeSH or a library's own.
func AccessPointOf(f marc.Field) (AccessPoint, bool) {
	script := f.Tag == "880"
	if script {
		link, _ := f.Linkage()
		f.Tag = link.Tag
	}
	if kindOfTag[f.Tag] == "" {
		return AccessPoint{}, false
	}
	p := wordsOf(f)
	p.Schemes, p.script = p.schemesOf(f), script
	return p, p.Key != "" && len(p.Schemes) > 0
}

// inScripts reads the 880s of p's field. They are sought where p is, whatever their
// own indicators say: those of a subject often deny that it has a thesaurus.
func (p AccessPoint) inScripts(f marc.Field, scripts []marc.Field) (points []AccessPoint) {
	for _, s := range scripts {
		s.Tag = f.Tag
		if other := wordsOf(s); other.Key != "" {
			other.Schemes, other.script = p.Schemes, true
			points = append(points, other)
		}
	}
	return points
}

// wordsOf returns all of an access point but its schemes.
func wordsOf(f marc.Field) AccessPoint {
	p := AccessPoint{Kind: kindOfTag[f.Tag], titled: f.Get("t") != ""}
	// Outside subjects $v is a volume and $x an ISSN. A meeting's relator is $j, as its $e is a unit.
	codes := "abcdfgjklmnopqrst"
	if p.Kind == Meeting {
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
	return p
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
