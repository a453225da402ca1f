package authority_test

import (
	"cmp"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestCurrentSubject(t *testing.T) {
	subject := func(id string, kind authority.Kind, label string, variants ...string) authority.Heading {
		h := lcSubject(id, kind, label)
		h.Variants = variants
		return h
	}
	coded := func(h authority.Heading, line string) authority.Heading {
		h.Field = new(marc.MustParseField(line))
		return h
	}
	headings := []authority.Heading{
		subject("s1", authority.Topic, "Cooking", "Cookery"),
		coded(subject("s2", authority.Topic, "Cooking (Fish)", "Cookery--Fish"), "150 ## $a Cooking (Fish)"),
		subject("s3", authority.Topic, "Water mills", "Mills", "Weirs"),
		subject("s4", authority.Topic, "Factories", "Mills"),
		subject("s5", authority.Topic, "Weirs"),
		subject("s6", authority.Place, "Tide Flats", "Mud flats"),
		subject("s7", authority.Topic, "Dikes--Wessex", "Wessex dikes", "Dykes--Wessex"),
		subject("s8", authority.Topic, "--Study and teaching", "Teaching"),
		coded(lcName("n1", authority.Person, "Marsh, Ada, 1850-1921", "Reed, Ada, 1850-1921", "Reed, Ada"), "100 1# $a Marsh, Ada, $d 1850-1921"),
		{URI: facets + "1", Scheme: authority.FAST, Label: "Airplanes", Variants: []string{"Aeroplanes"}},
	}
	for _, c := range []struct{ why, field, want string }{
		{"a see-from reference", "650 #0 $a Cookery.", "650 #0 $a Cooking."},
		{"subdivisions are kept", "650 #0 $a Cookery $z France $v Periodicals. $0 (DLC)sh1", "650 #0 $a Cooking $z France $v Periodicals."},
		{"the longest heading decides", "650 #0 $a Cookery $x Fish.", "650 #0 $a Cooking (Fish)"},
		{"the link is renewed", "650 #7 $a Aeroplanes. $2 fast $0 (OCoLC)fst09", "650 #7 $a Airplanes. $2 fast $0 " + facets + "1"},
		{"another kind has another tag", "650 #0 $a Mud flats.", "651 #0 $a Tide Flats."},
		{"a name", "600 10 $a Reed, Ada, $d 1850-1921, $e depicted.", "600 10 $a Marsh, Ada, $d 1850-1921, $e depicted."},
		{"a subdivision keeps its code", "650 #0 $a Dykes $z Wessex.", "650 #0 $a Dikes $z Wessex."},
		{"a code is not guessed", "650 #0 $a Wessex dikes.", ""},
		{"a name without dates", "600 10 $a Reed, Ada.", ""},
		{"two current headings", "650 #0 $a Mills.", ""},
		{"still authorised", "650 #0 $a Weirs $x History.", ""},
		{"a subdivision is no heading", "650 #0 $a Teaching.", ""},
		{"another vocabulary", "650 #2 $a Cookery.", ""},
		{"no subject", "700 1# $a Reed, Ada, $d 1850-1921.", ""},
	} {
		f := marc.MustParseField(c.field)
		got, replaced := authority.CurrentSubject(f, search(authority.SubjectSearches(f), headings))
		if got.String() != cmp.Or(c.want, c.field) || replaced != (c.want != "") {
			t.Errorf("%s: got %s, %t", c.why, got, replaced)
		}
	}
}
