package match

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func (p *Traits) addIdentifier(id identifier.ID) {
	id.Value = strings.Clone(id.Value)
	switch id.Kind {
	case identifier.OCLC, identifier.LCCN:
		p.numbers = append(p.numbers, id)
	case identifier.ISBN, identifier.ISSN:
		p.standardNo = append(p.standardNo, id)
	}
}

func compareRecordNumbers(a, b *Traits) finding {
	// Different numbers say little: WorldCat has many records for one edition.
	if shareAny(a.numbers, b.numbers) {
		return finding{outcome: recordNumberSame}
	}
	return finding{}
}

func compareISBNs(a, b *Traits) finding {
	switch {
	case shareAny(a.standardNo, b.standardNo):
		return finding{outcome: isbnSame}
	case len(a.standardNo) == 0 || len(b.standardNo) == 0 || a.carrier != b.carrier:
		return finding{}
	}
	return finding{isbnsDiffer, a.standardNo[0].Value, b.standardNo[0].Value}
}

func shareAny[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(v T) bool { return slices.Contains(b, v) })
}
