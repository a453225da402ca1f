package authority

import (
	"regexp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Agency keeps authority files. A field has one link for each agency: a
// heading is among LC's names or its subjects, never both.
type Agency string

const (
	lc   Agency = "LC"
	fast Agency = "FAST"
	viaf Agency = "VIAF"
)

// Agency returns who keeps the scheme.
func (s Scheme) Agency() Agency {
	switch s {
	case FAST:
		return fast
	case VIAF:
		return viaf
	}
	return lc
}

// identifiers recognise a link as an address, or as the control number of older records.
var identifiers = map[Agency]func() *regexp.Regexp{
	lc:   lazy.Regexp(`^(\(uri\) ?)?https?://(id\.loc\.gov/authorities/|lccn\.loc\.gov/(n|sh))|^\(DLC\)`),
	fast: lazy.Regexp(`^(\(uri\) ?)?https?://id\.worldcat\.org/fast/|^(\(OCoLC\) ?)?fst\d`),
	viaf: lazy.Regexp(`^(\(uri\) ?)?https?://(www\.)?viaf\.org/|^\((?i:viaf)\)`),
}

var address = lazy.Regexp(`^https?://[!-~]+$`)

// A Link is a $0 or $1 of a field.
type Link struct {
	Code   string `json:"code" enum:"0,1"`
	Value  string `json:"value"`
	Agency Agency `json:"agency,omitempty" enum:"LC,FAST,VIAF" doc:"Absent for a link to any other file."`
	Label  string `json:"label,omitempty" doc:"The heading that it leads to, if that is in a loaded file."`
}

// LinksOf returns the links that a field has.
func LinksOf(f marc.Field) []Link {
	links := []Link{}
	for _, s := range f.Subfields {
		if s.In("01") {
			links = append(links, Link{Code: s.Code, Value: s.Value, Agency: agencyOf(s.Value)})
		}
	}
	return links
}

func agencyOf(identifier string) Agency {
	for agency, pattern := range identifiers {
		if pattern().MatchString(strings.TrimSpace(identifier)) {
			return agency
		}
	}
	return ""
}

// withLink puts an authority record in $0, and a VIAF cluster, which stands for
// the person or body itself, in $1.
func withLink(f marc.Field, agency Agency, uri string) marc.Field {
	code := "0"
	if agency == viaf {
		code = "1"
	}
	f = f.Clone()
	f.Add(code, uri)
	return f
}

// Choose returns f with a link that a person chose, in the place of any to the
// same agency. It fails with [fault.ErrInvalid] if the field is not for that file.
func Choose(f marc.Field, uri string) (marc.Field, error) {
	p, ok := accessPointOf(f)
	if !ok {
		return f, fault.Invalid("Field %s is not a heading from LC, FAST or VIAF. Check its tag, second indicator and $2.", f.Tag)
	}
	agency := agencyOf(uri)
	if agency == "" || len(uri) > 200 || !address().MatchString(uri) {
		return f, fault.Invalid("Give the address of a heading at id.loc.gov/authorities, id.worldcat.org/fast or viaf.org.")
	}
	if !slices.ContainsFunc(p.schemes, func(s Scheme) bool { return s.Agency() == agency }) {
		return f, fault.Invalid("Field %s is not a heading that %s controls. Choose one from another file.", f.Tag, agency)
	}
	if slices.Contains(slices.Collect(f.Values("01")), uri) {
		return f, nil
	}
	for _, old := range LinksOf(f) {
		if old.Agency == agency {
			f = Unlink(f, old.Value)
		}
	}
	return withLink(f, agency, uri), nil
}

// Unlink returns f without one link.
func Unlink(f marc.Field, value string) marc.Field {
	f = f.Clone()
	f.Subfields = slices.DeleteFunc(f.Subfields, func(s marc.Subfield) bool { return s.In("01") && s.Value == value })
	return f
}
