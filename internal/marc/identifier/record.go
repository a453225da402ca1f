package identifier

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// kindOfTag gives the kinds that have a field of their own.
var kindOfTag = map[string]Kind{"010": LCCN, "020": ISBN, "022": ISSN}

// Field returns the field that holds an identifier of this kind. It is the zero
// Field for the zero Kind, or if the text cannot be put in the form of 035.
func (k Kind) Field(text string) marc.Field {
	for tag, kind := range kindOfTag {
		if kind == k {
			return marc.Plain(tag, text)
		}
	}
	if id, ok := k.Parse(text); ok && k != "" {
		return marc.Plain("035", id.ControlNumber())
	}
	return marc.Field{}
}

// Of returns the identifiers that a record gives as its own, each once: those
// of 001 and of 010, 020, 022 and 035 $a, and the Archive items that 856 links to. A link to a
// related resource (second indicator 2) names some other book, and is left out.
func Of(r *marc.Record) []ID {
	var ids []ID
	if id, ok := ownID(r); ok {
		ids = append(ids, id)
	}
	for f := range r.All("035") {
		for value := range f.Values("a") {
			if id, ok := parseControlNumber(value); ok {
				ids = appendNew(ids, id)
			}
		}
	}
	for f := range r.All("010", "020", "022") {
		if id, ok := kindOfTag[f.Tag].Parse(f.Get("a")); ok {
			ids = appendNew(ids, id)
		}
	}
	for f := range r.All("856") {
		for link := range f.Values("u") {
			if item, ok := archiveAddress(strings.TrimSpace(link)); ok && f.Ind2 != '2' {
				ids = appendNew(ids, ID{Archive, item})
			}
		}
	}
	return ids
}

// ownID reads 001. Digits under 003 OCoLC are not believed, as systems write their own
// number in 001 and leave 003 behind. If they are the OCLC number, 035 says so too.
func ownID(r *marc.Record) (ID, bool) {
	issuer := Issuer(r)
	if isOCLC(issuer) {
		issuer = ""
	}
	return parseAgencyNumber(issuer, r.First("001").Value)
}

// MergedOCLC returns the numbers of the WorldCat records that were merged into
// this one, each once, from 019 and 035 $z.
func MergedOCLC(r *marc.Record) []string {
	var numbers []string
	for f := range r.All("019") {
		for value := range f.Values("a") {
			if number, ok := ParseOCLC(value); ok {
				numbers = appendNew(numbers, number)
			}
		}
	}
	for f := range r.All("035") {
		for value := range f.Values("z") {
			if id, ok := parseControlNumber(value); ok && id.Kind == OCLC {
				numbers = appendNew(numbers, id.Value)
			}
		}
	}
	return numbers
}

// parseControlNumber reads the "(agency)number" of field 035.
func parseControlNumber(s string) (ID, bool) {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(s), "("); ok {
		agency, number, _ := strings.Cut(rest, ")")
		return parseAgencyNumber(agency, number)
	}
	return parseAgencyNumber("", s)
}

// parseAgencyNumber reads a number that an agency issued. One with an OCLC prefix is
// OCLC's whatever the agency: many catalogues keep it in 001 under their own code in 003.
func parseAgencyNumber(agency, number string) (ID, bool) {
	agency, number = strings.TrimSpace(agency), strings.TrimSpace(number)
	for _, s := range schemes {
		if agency != "" && strings.EqualFold(agency, s.agency) {
			return s.kind.Parse(number)
		}
	}
	if oclcPrefix().MatchString(number) {
		return OCLC.Parse(number)
	}
	return ID{}, false
}

// All returns the identifiers of [Of], and then the numbers of [MergedOCLC].
func All(r *marc.Record) []ID {
	ids := Of(r)
	for _, number := range MergedOCLC(r) {
		ids = appendNew(ids, ID{OCLC, number})
	}
	return ids
}
