package marc21

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// TitleProper returns 245 $a without its closing punctuation.
func TitleProper(r *marc.Record) string {
	return strings.TrimRight(r.First("245").Get("a"), " /:;=,.")
}

// PartTitle returns the number and name of the part that a title statement gives. Any other field has none.
func PartTitle(f marc.Field) string {
	if f.Tag != "245" {
		return ""
	}
	return f.Text("np")
}

// AuthorSurname returns the surname of the main entry, if that is a person.
func AuthorSurname(r *marc.Record) string {
	surname, _, _ := strings.Cut(r.First("100").Get("a"), ",")
	return strings.TrimRight(surname, " .")
}

// ImprintDate returns the date of publication as it was transcribed.
func ImprintDate(r *marc.Record) string {
	return Imprint(r).Get("c")
}

// IdentifiesEdition reports whether a field is the main entry, title, edition statement or imprint.
func IdentifiesEdition(f marc.Field) bool {
	return f.Is("1XX", "245", "250", "26X")
}

// IsComponent reports whether a record describes a part of a host, such as a chapter or an article.
func IsComponent(r *marc.Record) bool {
	return r.LeaderAt(7, 7) == "a"
}

// HostNumbers returns the control numbers of the items that a record is part of (773 $w).
func HostNumbers(r *marc.Record) []string {
	return linkedNumbers(r, "773")
}

// OtherFormNumbers returns the control numbers of the same edition on other carriers (776 $w).
func OtherFormNumbers(r *marc.Record) []string {
	return linkedNumbers(r, "776")
}

func linkedNumbers(r *marc.Record, tag string) (numbers []string) {
	for f := range r.All(tag) {
		numbers = slices.AppendSeq(numbers, f.Values("w"))
	}
	return numbers
}
