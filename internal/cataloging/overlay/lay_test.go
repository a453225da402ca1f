package overlay_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func system(t *testing.T, name string) *overlay.System {
	t.Helper()
	s, err := overlay.Presets().Named(name)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func lines(r *marc.Record) (lines []string) {
	for _, f := range r.Fields {
		lines = append(lines, f.String())
	}
	return lines
}

func TestLayKeepsWhatIsOursAndNothingOfTheirs(t *testing.T) {
	home := marc.MustParse(`001 77
		008 990101s1920    xx            000 0 eng d
		035 ## $a (OCoLC)ocm00005077
		245 00 $a THE SALT ROAD
		500 ## $a On order; brief record
		500 ## $a Lacks the map. $5 XxU
		590 ## $6 880-01 $a Signed.
		650 #0 $a Salt trade. $9 412
		773 0# $t Road books $w 55
		852 0# $8 2 $b MAIN
		866 #0 $8 2.1 $a v.1
		852 0# $8 1 $b ANNEX
		866 #0 $8 1.1 $a v.2
		856 42 $u https://library.example.org/77
		880 ## $6 590-01 $a موقع
		952 ## $p 39001 $9 8
		999 ## $c 77 $d 77`)
	finished := marc.MustParse(`001 mg1
		003 XxU
		008 260101s1920    enk           000 0 eng d
		035 ## $a (OCoLC)9009
		035 ## $a (EXLNZ-01X)991
		035 ## $a (XxU)77
		035 ## $a (DLC)20001234
		245 14 $6 880-01 $a The salt road.
		590 ## $a Typed by us.
		650 #0 $a Salt trade. $9 7
		651 #0 $a Sahara. $9 8
		852 0# $8 1 $b MAIN
		856 42 $z Plates $u https://library.example.org/77
		880 10 $6 245-01 $a طريق الملح
		907 ## $a .b10243641
		952 ## $p theirs`)
	want := marc.MustParse(`001 77
		008 990101s1920    enk           000 0 eng d
		035 ## $a (OCoLC)ocm00005077
		035 ## $z (OCoLC)9009
		035 ## $a (DLC)20001234
		245 14 $6 880-02 $a The salt road.
		590 ## $a Typed by us.
		500 ## $a Lacks the map. $5 XxU
		590 ## $6 880-01 $a Signed.
		650 #0 $a Salt trade. $9 412
		651 #0 $a Sahara.
		773 0# $t Road books $w 55
		852 0# $8 2 $b MAIN
		866 #0 $8 2.1 $a v.1
		852 0# $8 1 $b ANNEX
		866 #0 $8 1.1 $a v.2
		856 42 $u https://library.example.org/77
		880 10 $6 245-02 $a طريق الملح
		880 ## $6 590-01 $a موقع
		952 ## $p 39001 $9 8
		999 ## $c 77 $d 77`)
	koha, before := system(t, "Koha"), finished.Clone()
	got := koha.Lay(finished, home)
	if diff := cmp.Diff(lines(want), lines(got)); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(lines(got), lines(koha.Lay(got, home))); diff != "" {
		t.Errorf("laid twice: %s", diff)
	}
	if !finished.Equal(before) {
		t.Error("the finished record was changed")
	}
	if loaded := koha.ForLoading(got); loaded.Has("952") || len(loaded.Fields) != len(got.Fields)-1 {
		t.Errorf("for loading: %v", loaded)
	}
}

func TestSystemsAreRecognisedAndGiveTheirNumbers(t *testing.T) {
	const uuid = "5bf370e0-8cca-4d9c-82e4-000000001001"
	for text, want := range map[string]string{
		"001 x\n999 ## $c 77 $d 77":                     "koha 77",
		"001 in01\n999 ff $i " + uuid:                   "folio " + uuid,
		"001 990000100203821\n907 ## $a .b10243641":     "alma 990000100203821",
		"001 x\n907 ## $a .b14272192x":                  "sierra .b14272192x",
		"001 x\n901 ## $a tcn $c 12 $t biblio":          "evergreen 12",
		"001 000012345\nOWN ## $a MAIN":                 "aleph 000012345",
		"001 12\n035 ## $a (Voyager)12":                 "voyager 12",
		"001 u12\n999 ## $a PR1 $w LC $c 1 $d 1/2/2003": "symphony u12",
		"001 12\n999 ## $c 01-02-03":                    "marc 12",
	} {
		r := marc.MustParse(text)
		if s := overlay.Presets().Recognize(r); s.Name+" "+s.Number(r) != want {
			t.Errorf("%q: %s %s, want %s", text, s.Name, s.Number(r), want)
		}
	}
	file := append(slices.Repeat([]*marc.Record{marc.MustParse("001 1")}, 9), marc.MustParse("907 ## $a .b10243641"))
	if s := overlay.Presets().Recognize(file...); s.Name != "marc" {
		t.Errorf("one record in ten made a file %s's", s.Name)
	}
}

func TestALibraryAdjustsTheSystems(t *testing.T) {
	systems, err := overlay.Presets().Adjusted([]overlay.System{
		{Name: "Sierra", Items: []string{"949"}, Keep: []string{"655"}},
		{Name: "polaris", Marks: []overlay.Mark{{Field: "003", Pattern: "^Pol$"}}},
	})
	if err != nil {
		t.Fatal(err)
	}
	sierra := systems.Recognize(marc.MustParse("907 ## $a .b10243641"))
	if genre := marc.Plain("655", "Gift books."); !sierra.Protects(genre) || system(t, "sierra").Protects(genre) || sierra.Title != "Sierra" {
		t.Errorf("sierra = %+v", sierra)
	}
	if s := systems.Recognize(marc.MustParse("003 Pol")); s.Name != "polaris" {
		t.Errorf("got %s", s.Name)
	}
	for want, change := range map[string]overlay.System{
		"no name":               {},
		"does not name a field": {Name: "koha", NumberAt: "999c"},
		"is not a tag":          {Name: "koha", Items: []string{"95"}},
		"the pattern":           {Name: "koha", Marks: []overlay.Mark{{Field: "001", Pattern: "("}}},
	} {
		if _, err := overlay.Presets().Adjusted([]overlay.System{change}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %q", change, err, want)
		}
	}
}
