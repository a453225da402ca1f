package marc21

import (
	"regexp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

var nameAndDates = regexp.MustCompile(`^(.+?,) ((?:(?:b|d|ca|fl)\. |-)?\d{3,4}\b.*)$`)

// PersonalName makes a heading of a name that is given as one string, perhaps
// with dates: "Zola, Émile, 1840-1902".
func PersonalName(tag, name string) marc.Field {
	var dates string
	if parts := nameAndDates.FindStringSubmatch(name); parts != nil {
		name, dates = parts[1], parts[2]
	}
	return marc.Data(tag, NameOrder(name), marc.Blank, marc.Sub("a", name), marc.Sub("d", dates))
}

// NameOrder returns the first indicator of a personal name: 1 if it starts with
// a surname, and 0 if with a forename.
func NameOrder(name string) rune {
	if strings.Contains(name, ", ") || strings.Contains(name, "، ") {
		return '1'
	}
	return '0'
}

// Thesaurus names the list that a subject heading is from. It is "" for a heading
// of no stated source, and for any other field.
func Thesaurus(f marc.Field) string {
	switch {
	case !f.Is("6XX") || f.Is("653") || f.Ind2 == '4' || f.Ind2 == marc.Blank:
		return ""
	case f.Ind2 == '7':
		return strings.Trim(strings.ToLower(f.Get("2")), " .")
	}
	return string(f.Ind2)
}
