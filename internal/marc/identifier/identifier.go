// Package identifier recognises the numbers by which libraries name a record,
// and normalises them so that two spellings of one number compare equal.
//
// A number is always recognised by its pattern before anything is taken from
// it: stripping the letters from a vendor's code would leave the number of some
// other book.
package identifier

import "strings"

// A Kind is a scheme of identifiers.
type Kind string

// The kinds of identifier.
const (
	OCLC    Kind = "oclc"
	Archive Kind = "archive"
	ISBN    Kind = "isbn"
	ISSN    Kind = "issn"
	LCCN    Kind = "lccn"
	// CTS is a URN of the Canonical Text Services, by which Perseus names ancient works.
	CTS Kind = "cts"
	// Bib is the number of a scanned book's record in the catalogue of the
	// library that lent it: the Internet Archive's identifier-bib.
	Bib Kind = "bib"
	// Google names a scan in Google Books.
	Google Kind = "google"
)

// What stands in parentheses before a number in field 035. The Archive has no
// settled code for its bib numbers and Google has none, so those two are ours.
const (
	oclcAgency    = "OCoLC"
	archiveAgency = "CaSfIA"
	bibAgency     = "IA-bib"
	googleAgency  = "GoogleBooks"
)

type scheme struct {
	kind   Kind
	label  string
	agency string // empty for a kind with a field of its own
	parse  func(string) (string, bool)
}

var schemes = []scheme{
	{OCLC, "OCLC number", oclcAgency, ParseOCLC},
	{Archive, "Internet Archive identifier", archiveAgency, ParseArchive},
	{ISBN, "ISBN", "", ParseISBN},
	{ISSN, "ISSN", "", ParseISSN},
	{LCCN, "LCCN", "", ParseLCCN},
	{CTS, "CTS URN", "", ParseCTS},
	{Bib, "Contributing library's number", bibAgency, verbatim},
	{Google, "Google Books identifier", googleAgency, verbatim},
}

func verbatim(s string) (string, bool) {
	return s, s != ""
}

func (k Kind) scheme() scheme {
	for _, s := range schemes {
		if s.kind == k {
			return s
		}
	}
	return scheme{k, string(k), string(k), verbatim}
}

// Label names the kind for people.
func (k Kind) Label() string {
	return k.scheme().label
}

// Parse reads text as an identifier of this kind.
func (k Kind) Parse(text string) (ID, bool) {
	value, ok := k.scheme().parse(strings.TrimSpace(text))
	if !ok {
		return ID{}, false
	}
	return ID{k, value}, true
}

// An ID is a normalised identifier.
type ID struct {
	Kind  Kind   `json:"kind"`
	Value string `json:"value"`
}

// String names the identifier for people, as in "OCLC number 123".
func (id ID) String() string {
	return id.Kind.Label() + " " + id.Value
}

// ControlNumber returns the identifier as field 035 holds it, as in
// "(OCoLC)123". [Of] reads it back. It is empty for a kind that has a field
// of its own.
func (id ID) ControlNumber() string {
	if agency := id.Kind.scheme().agency; agency != "" {
		return "(" + agency + ")" + id.Value
	}
	return ""
}

// Term returns the identifier as a term of a search index, where it cannot be
// taken for a word or for the start of one.
func (id ID) Term() string {
	const longest = 200 // an index takes no more, and no real identifier is so long
	value := strings.ReplaceAll(id.Value[:min(len(id.Value), longest)], "\x00", "")
	return "#" + string(id.Kind) + ":" + strings.ToValidUTF8(value, "")
}
