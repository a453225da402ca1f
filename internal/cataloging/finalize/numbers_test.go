package finalize_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func TestOnlyNumbersOfTheSameRecordsGoTo035(t *testing.T) {
	r := finished(marc.MustParse("035 ## $a (OCoLC)ocm00112233\n035 ## $a (OCoLC)77"),
		source("a", match.Same, "001 ocm00112233\n003 OCoLC"),
		source("b", match.Same, "001 b12\n003 XxT\n035 ## $a (OCoLC)ocn445566778"),
		source("c", match.Same, "001 nobodys"),
		source("d", match.Related, "035 ## $a (OCoLC)77"),
		source("e", match.OtherFormat, "035 ## $a (OCoLC)88\n300 ## $a 1 online resource"),
		source("f", match.Same, "035 ## $a (OCoLC)99\n250 ## $a Reprint."))
	wantFields(t, r, "035", "035 ## $a (OCoLC)ocm00112233 $z (OCoLC)445566778", "035 ## $a (XxT)b12", "035 ## $a nobodys")
}

func TestOneOCLCNumberStandsInA(t *testing.T) {
	same := func(id, record string) grid.Column { return source(id, match.Same, record) }
	fetched := same("other", "001 31\n003 OCoLC")
	fetched.Identifiers = []identifier.ID{{Kind: identifier.OCLC, Value: "31"}}
	for name, c := range map[string]struct {
		draft   string
		sources []grid.Column
		want    []string
	}{
		"the base's": {"", []grid.Column{same("other", "035 ## $a (OCoLC)100\n500 ## $a Fuller."), same("base", "035 ## $a (OCoLC)50"), same("third", "001 ocm00000007")},
			[]string{"035 ## $a (OCoLC)50 $z (OCoLC)7 $z (OCoLC)100"}},
		"the base has none": {"", []grid.Column{same("base", ""), same("x", "035 ## $a (OCoLC)2"), same("y", "035 ## $a (OCoLC)1")},
			[]string{"035 ## $a (OCoLC)1 $z (OCoLC)2"}},
		"cancelled in 019": {"", []grid.Column{same("base", "035 ## $a (OCoLC)5"), same("other", "019 ## $a 5\n035 ## $a (OCoLC)9")},
			[]string{"035 ## $a (OCoLC)9 $z (OCoLC)5"}},
		"picked, and cancelled in $z": {"035 ## $a (OCoLC)5 $z (OCoLC)4", []grid.Column{same("other", "035 ## $a (OCoLC)9 $z (OCoLC)5")},
			[]string{"035 ## $a (OCoLC)9 $z (OCoLC)4 $z (OCoLC)5"}},
		"repeated in its own $z": {"", []grid.Column{same("base", "035 ## $a (OCoLC)5 $z (OCoLC)ocm00000005")}, []string{"035 ## $a (OCoLC)5"}},
		"the draft's 019":        {"019 ## $a 4\n035 ## $a (OCoLC)5", nil, []string{"035 ## $a (OCoLC)5"}},
		"a stale 003":            {"", []grid.Column{same("base", "001 0012\n003 OCoLC\n035 ## $a (OCoLC)9")}, []string{"035 ## $a (OCoLC)9", "035 ## $a 0012"}},
		"fetched from WorldCat":  {"", []grid.Column{fetched}, []string{"035 ## $a (OCoLC)31"}},
	} {
		t.Run(name, func(t *testing.T) {
			draft := from("base", marc.MustParse("245 00 $a Opera.\n"+c.draft))
			for range 2 {
				wantFields(t, finalize.Record(draft, issue(c.sources...)), "035", c.want...)
				slices.Reverse(c.sources)
			}
		})
	}
}

func TestATypedOCLCNumberStays(t *testing.T) {
	draft := from("", marc.MustParse("035 ## $a (OCoLC)5\n035 ## $a (OCoLC)6"))
	draft[2].Typed = true
	wantFields(t, finalize.Record(draft, issue()), "035", "035 ## $a (OCoLC)6 $z (OCoLC)5")
}

func TestLinkToAnotherFormat(t *testing.T) {
	const description = "\n100 1# $a Marsh, Ann, $d 1870-1950, $e author.\n245 10 $a Tide mills. $n Part 2 $h [electronic resource] : $b a history / $c Ann Marsh."
	online := source("e", match.OtherFormat, "001 local\n035 ## $a (OCoLC)88"+description)
	for draft, want := range map[string][]string{
		"": {"776 08 $i Online version: $a Marsh, Ann, 1870-1950. $t Tide mills. Part 2 $w (OCoLC)88"},
		"776 08 $i Erscheint auch als $n Online-Ausgabe": {"776 08 $i Erscheint auch als $n Online-Ausgabe $w (OCoLC)88"},
		"776 1# $t Tide mills $w (OCoLC)ocm00000088":     {"776 1# $t Tide mills $w (OCoLC)ocm00000088"},
		"776 08 $i Microfiche version: $w (OCoLC)3": {"776 08 $i Microfiche version: $w (OCoLC)3",
			"776 08 $i Online version: $a Marsh, Ann, 1870-1950. $t Tide mills. Part 2 $w (OCoLC)88"},
	} {
		wantFields(t, finished(marc.MustParse(draft), online), "776", want...)
	}
	wantFields(t, finished(&marc.Record{}, source("e", match.OtherFormat, "001 local"+description)), "776")
}
