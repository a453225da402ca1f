package heading_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority/heading"
)

func TestFromKey(t *testing.T) {
	for _, c := range []struct {
		label, key, field string
		kind              authority.Kind
	}{
		{"Doe, Jane, 1950-", "10010$aDoe, Jane,$d1950-", "100 1# $a Doe, Jane, $d 1950-", authority.Person},
		{"Ke$ha, 1987-", "1000 $aKe$ha,$d1987-", "100 0# $a Ke{dollar}ha, $d 1987-", authority.Person},
		{"Homer. Iliad", "1000#$aHomer.$tIliad", "100 0# $a Homer. $t Iliad", authority.Title},
		{"Dogs", "150  $aCats", "", authority.Topic},
		{"Dogs", "$aDogs", "", ""},
		{"Dogs", "", "", ""},
	} {
		h, field := heading.FromKey(c.label, c.key), ""
		if h.Field != nil {
			field = h.Field.String()
		}
		if h.Label != c.label || h.Kind != c.kind || field != c.field {
			t.Errorf("%q: got %q, %q, %q", c.key, h.Label, h.Kind, field)
		}
	}
}

func TestIdentify(t *testing.T) {
	for address, want := range map[string]string{
		"https://id.loc.gov/authorities/names/n79021164":                 "http://id.loc.gov/authorities/names/n79021164",
		"http://id.worldcat.org/fast/fst00521479":                        "http://id.worldcat.org/fast/521479",
		"https://viaf.org/viaf/7586152200841414400008":                   "http://viaf.org/viaf/7586152200841414400008",
		"http://id.loc.gov/authorities/subjects/collection_Subdivisions": "",
		"http://id.loc.gov/authorities/genreForms/gf2014026111":          "",
		"http://id.worldcat.org/fast/521479/rdf.xml":                     "",
		"http://example.org/viaf.org/viaf/1":                             "",
	} {
		if scheme, uri := heading.Identify(address); uri != want || (scheme == "") != (want == "") {
			t.Errorf("%s: got %q, %q", address, scheme, uri)
		}
	}
}
