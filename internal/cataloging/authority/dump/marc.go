package dump

import (
	"errors"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// errLeftOut means that a record is valid, but has no heading that can be linked to.
var errLeftOut = errors.New("left out")

func recordHeading(r *marc.Record) (authority.Heading, error) {
	if kind := r.LeaderAt(6, 6); kind != "z" && kind != "" {
		return authority.Heading{}, errors.New("this is not an authority record")
	}
	scheme, uri, err := identify(r)
	switch {
	case err != nil:
		return authority.Heading{}, err
	case scheme == authority.FAST && strings.ContainsAny(r.LeaderAt(5, 5), "ox"):
		return cancelledFAST(uri, r)
	case !isEstablished(r):
		return authority.Heading{}, errLeftOut
	case scheme == authority.VIAF:
		return clusterHeading(heading.LocalName(uri), r)
	}
	h := heading.FromField(r.First("1XX"))
	if h.Label == "" {
		return authority.Heading{}, errors.New("the record has no heading in 1XX")
	}
	h.Scheme, h.URI, h.Variants = scheme, uri, variants(r)
	return heading.Tidy(h), nil
}

// cancelledFAST reads an obsolete record of FAST, which links to its successors in 7XX.
func cancelledFAST(uri string, r *marc.Record) (authority.Heading, error) {
	var successors []string
	for f := range r.All("7XX") {
		for link := range f.Values("0") {
			if _, number, ok := strings.Cut(link, "fst"); ok {
				successors = append(successors, heading.URI(authority.FAST, number))
			}
		}
	}
	if h, ok := heading.Cancelled(uri, heading.Label(r.First("1XX")), successors); ok {
		return h, nil
	}
	return authority.Heading{}, errLeftOut
}

// identify finds a record's own URI. The order matters: a record of LC may have the
// URIs of FAST and VIAF in 024, and one of FAST or VIAF the number that LC gave.
func identify(r *marc.Record) (authority.Scheme, string, error) {
	number := strings.TrimSpace(r.First("001").Value)
	for _, scheme := range []authority.Scheme{authority.FAST, authority.VIAF} {
		for _, own := range []string{number, r.First("016").Get("a")} {
			// Digits alone are a local system's number.
			if uri := heading.URI(scheme, own); uri != "" && own[0] > '9' {
				return scheme, uri, nil
			}
		}
	}
	for _, text := range []string{r.First("010").Get("a"), number} {
		switch lccn, _ := identifier.ParseLCCN(text); {
		case strings.HasPrefix(lccn, "n"):
			return authority.LCNames, heading.URI(authority.LCNames, lccn), nil
		case strings.HasPrefix(lccn, "sh"):
			return authority.LCSubjects, heading.URI(authority.LCSubjects, lccn), nil
		case len(lccn) > 2 && strings.Contains(otherLC, " "+lccn[:2]+" "):
			return "", "", errLeftOut
		}
	}
	for f := range r.All("024") {
		if scheme, uri := heading.Identify(f.Get("a")); uri != "" {
			return scheme, uri, nil
		}
	}
	return "", "", errors.New("the record has no number of LC, FAST or VIAF in 001, 010, 016 or 024")
}

// otherLC has the prefixes of what comes mixed with LC's subjects: children's
// headings, proposals, genres, media of performance and demographic groups.
const otherLC = " sj sp gf mp dg "

// isEstablished is false for a record that is deleted or obsolete (leader/05),
// and for a mere reference or node label (008/09).
func isEstablished(r *marc.Record) bool {
	return !strings.ContainsAny(r.LeaderAt(5, 5), "dosx") && !strings.ContainsAny(r.FixedAt(9, 9), "bce")
}

func variants(r *marc.Record) (labels []string) {
	for f := range r.All("4XX") {
		labels = append(labels, heading.Label(f))
	}
	return labels
}
