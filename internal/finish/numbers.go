package finish

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// withSourceNumbers adds an 035 for each number of a source that the draft lacks.
func withSourceNumbers(fields []marc.Linked, sources []Source) []marc.Linked {
	have := map[string]bool{}
	for _, l := range fields {
		if l.Field.Tag == "035" {
			have[systemNumber(l.Field.Get("a"))] = true
		}
	}
	for _, source := range sources {
		for _, number := range source.numbers() {
			if !have[number] {
				have[number] = true
				fields = append(fields, marc.Linked{Field: marc.Data("035", marc.Blank, marc.Blank, marc.Sub("a", number))})
			}
		}
	}
	return fields
}

// numbers returns the source's control numbers in the form "(code)number". Its
// 001 counts only beside one 003, since otherwise nobody knows whose number it is.
func (s Source) numbers() []string {
	var numbers []string
	number, issuer := slices.Collect(s.Record.All("001")), slices.Collect(s.Record.All("003"))
	if len(number) == 1 && len(issuer) == 1 {
		if n, code := strings.TrimSpace(number[0].Value), strings.TrimSpace(issuer[0].Value); n != "" && code != "" {
			numbers = append(numbers, systemNumber("("+code+")"+n))
		}
	}
	for _, id := range s.Identifiers {
		if n := id.ControlNumber(); n != "" {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

// systemNumber gives the many spellings of an OCLC number one form.
func systemNumber(number string) string {
	if id, ok := identifier.OCLC.Parse(number); ok && strings.HasPrefix(number, "(") {
		return id.ControlNumber()
	}
	return number
}
