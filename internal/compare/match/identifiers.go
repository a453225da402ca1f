package match

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func (tr *Traits) addIdentifier(id identifier.ID) {
	id.Value = strings.Clone(id.Value)
	switch id.Kind {
	case identifier.OCLC, identifier.LCCN:
		tr.numbers = append(tr.numbers, id)
	case identifier.ISBN, identifier.ISSN:
		tr.standardNo = append(tr.standardNo, id)
	}
}

func compareRecordNumbers(a, b *Traits) observation {
	// Different numbers say little: WorldCat has many records for one edition.
	if shareAny(a.numbers, b.numbers) {
		return observation{feature: recordNumberSame}
	}
	return observation{}
}

func compareISBNs(a, b *Traits) observation {
	switch {
	case shareAny(a.standardNo, b.standardNo):
		return observation{feature: isbnSame}
	case len(a.standardNo) == 0 || len(b.standardNo) == 0 || a.carrier != b.carrier:
		return observation{}
	}
	return observation{isbnsDiffer, a.standardNo[0].Value, b.standardNo[0].Value}
}

func shareAny[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(v T) bool { return slices.Contains(b, v) })
}
