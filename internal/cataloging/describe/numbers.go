package describe

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

var (
	rounded  = lazy.Regexp(`(?i)^\d[.,]\d+E\+?\d+$`)
	notDigit = lazy.Regexp(`(?i)^\s*is[bs]n(-1[03])?\b:?|[^\dX]`)
)

// numbers returns 020 and 022, without the hyphens that people type into an ISBN.
func (w *builder) numbers() (fields []marc.Field) {
	for _, text := range splitSemicolons(w.value("isbn")) {
		text, qualifier, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
		digits := strings.ToUpper(notDigit().ReplaceAllString(text, ""))
		if _, ok := identifier.ParseISBN("0" + digits); ok && len(digits) == 9 {
			digits = "0" + digits // a spreadsheet took it for a number
		}
		switch _, ok := identifier.ParseISBN(digits); {
		case rounded().MatchString(text):
			w.addError("isbn", "The spreadsheet has rounded it to %s. Format the column as text, and type it again.", text)
		case len(digits) != 10 && len(digits) != 13:
			w.addError("isbn", "An ISBN has 10 or 13 digits; %q has %d.", text, len(digits))
		case !ok:
			w.addError("isbn", "The check digit of %s is wrong. Look again; if it is printed so, put it in the note.", text)
		default:
			fields = append(fields, marc.Data("020", marc.Blank, marc.Blank, marc.Sub("a", digits), marc.Sub("q", qualifier)))
		}
	}
	issn, ok := identifier.ParseISSN(w.value("issn"))
	if !ok && w.value("issn") != "" {
		w.addError("issn", "%q is not an ISSN, or a digit of it is wrong.", w.value("issn"))
	}
	return append(fields, marc.Plain("022", issn))
}
