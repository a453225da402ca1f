package identifier_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func TestParseOCLC(t *testing.T) {
	for _, text := range []string{
		"4455", " 00004455 ", "ocm00004455", "ocn4455", "on4455", "(OCoLC)4455", "(ocolc) OCM04455",
		"OCLC 4455", "oclc:4455", "OCLC no. 4455", "OCLC #4455", "#4455", "urn:oclc:record:4455",
		"http://www.worldcat.org/oclc/4455", "worldcat.org/title/1984/oclc/4455&referer=brief_results",
		"https://search.worldcat.org/de/title/4455?oclcNum=4455", "https://search.worldcat.org/title/1984/4455",
		"https://example.on.worldcat.org/search/detail/oclc/4455",
	} {
		if got, ok := identifier.ParseOCLC(text); got != "4455" || !ok {
			t.Errorf("ParseOCLC(%q) = %q, %v; want 4455", text, got, ok)
		}
	}
	for _, text := range []string{
		"", "0", "ocm", "-4455", "44 55", "4455a", "(OCoLC)ABC44-55", "(OCoLC)fst01004455", "(XxU)4455",
		"9780000000002", "https://notworldcat.org/oclc/4455", "https://worldcat.org/isbn/4455",
	} {
		if got, ok := identifier.ParseOCLC(text); ok {
			t.Errorf("ParseOCLC(%q) = %q; want no number", text, got)
		}
	}
}

func TestOCLCPaddingChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := rapid.Int64Range(1, 9_999_999_999).Draw(t, "number")
		prefix := rapid.SampledFrom([]string{"", "ocm", "ocn", "on", "(OCoLC)", "(OCoLC)ocm"}).Draw(t, "prefix")
		text := fmt.Sprintf("%s%0*d", prefix, rapid.IntRange(0, 14).Draw(t, "width"), number)
		if got, _ := identifier.ParseOCLC(text); got != strconv.FormatInt(number, 10) {
			t.Fatalf("ParseOCLC(%q) = %q", text, got)
		}
	})
}

func TestParseArchive(t *testing.T) {
	for text, want := range map[string]string{
		" Opera01Liba ":               "Opera01Liba",
		"archive.org/details/opera01": "opera01",
		"https://archive.org/details/opera01/page/n5/mode/2up?q=x": "opera01",
		"http://www.archive.org/stream/opera01#page/n23":           "opera01",
		"https://archive.org/download/opera01/opera01.pdf":         "opera01",
		"https://ia800.us.archive.org/12/items/opera01/a.pdf":      "opera01",
		"archive.org":                                          "",
		"https://archive.org/details/@someone":                 "",
		"https://web.archive.org/web/2001/http://example.org/": "",
		"https://example.org/archive.org/details/opera01":      "",
		"ab":                     "",
		"_opera":                 "",
		"opera/../x":             "",
		strings.Repeat("a", 101): "",
	} {
		if got, ok := identifier.ParseArchive(text); got != want || ok != (want != "") {
			t.Errorf("ParseArchive(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}

func list(ids []identifier.ID) string {
	words := make([]string, len(ids))
	for i, id := range ids {
		words[i] = string(id.Kind) + ":" + id.Value
	}
	return strings.Join(words, " ")
}

func TestGuessAndCandidates(t *testing.T) {
	for _, c := range []struct{ text, guess, candidates string }{
		{"", "", ""},
		{"Libanii Opera", "", ""},
		{"Hamlet", "", "archive:Hamlet"},
		{"Catch-22", "", "archive:Catch-22"},
		{"1914-1918", "", "archive:1914-1918"},
		{"1984", "", "oclc:1984 archive:1984"},
		{"On 1984", "", "oclc:1984"},
		{"#1984", "oclc:1984", "oclc:1984"},
		{"445566", "oclc:445566", "oclc:445566 archive:445566"},
		{"(OCoLC)ocm00000012", "oclc:12", "oclc:12"},
		{"opera01liba", "archive:opera01liba", "archive:opera01liba"},
		{"bub_gb_abc", "archive:bub_gb_abc", "archive:bub_gb_abc"},
		{"archive.org/details/Hamlet", "archive:Hamlet", "archive:Hamlet"},
	} {
		if got := list(identifier.Guess(c.text)); got != c.guess {
			t.Errorf("Guess(%q) = %q; want %q", c.text, got, c.guess)
		}
		if got := list(identifier.Candidates(c.text)); got != c.candidates {
			t.Errorf("Candidates(%q) = %q; want %q", c.text, got, c.candidates)
		}
	}
}

func TestOf(t *testing.T) {
	for fields, want := range map[string]string{
		"001 77\n003 OCoLC":                                           "",
		"001 77\n003 OCoLC\n035 ## $a (OCoLC)88":                      "oclc:88",
		"001 77\n003 OCoLC\n035 ## $a (OCoLC)77":                      "oclc:77",
		"001 ocmocm00000077\n003 OCoLC":                               "oclc:77",
		"001 ocm00000077\n003 XxU":                                    "oclc:77",
		"001 77\n003 XxU":                                             "",
		"001 online77":                                                "",
		"001 on77\n035 ## $a (OCoLC)077 $z (OCoLC)5\n035 ## $a ocn88": "oclc:77 oclc:88",
		"035 ## $a 77\n035 ## $a (XxU)77\n035 ## $a (OCoLC)AB-77":     "",
		"035 ## $a (CaSfIA)opera01":                                   "archive:opera01",
		"856 41 $u https://archive.org/details/opera01 $u opera02":    "archive:opera01",
		"856 42 $u https://archive.org/details/review01":              "",
	} {
		if got := list(identifier.Of(marc.MustParse(fields))); got != want {
			t.Errorf("Of(%q) = %q; want %q", fields, got, want)
		}
	}
}

func TestControlNumbersAreReadBack(t *testing.T) {
	want := []identifier.ID{
		{Kind: identifier.OCLC, Value: "77"}, {Kind: identifier.Archive, Value: "opera01"},
		{Kind: identifier.Bib, Value: "(X) 12-b"}, {Kind: identifier.Google, Value: "aBc_AAAAQAAJ"},
	}
	var r marc.Record
	for _, id := range want {
		r.Add(marc.Data("035", marc.Blank, marc.Blank, marc.Sub("a", id.ControlNumber())))
	}
	if diff := cmp.Diff(want, identifier.Of(&r)); diff != "" {
		t.Error(diff)
	}
	if got := want[0].String(); got != "OCLC number 77" {
		t.Errorf("String() = %q", got)
	}
}

func TestMergedOCLC(t *testing.T) {
	r := marc.MustParse(`
		019 ## $a 11 $a 022
		035 ## $a (OCoLC)99 $z (OCoLC)ocm00000022 $z (OCoLC)33 $z (XxU)44 $z 55`)
	if diff := cmp.Diff([]string{"11", "22", "33"}, identifier.MergedOCLC(r)); diff != "" {
		t.Error(diff)
	}
}

func TestOwnNumber(t *testing.T) {
	for fields, want := range map[string]string{
		"003 XxU":                  "",
		"001 b12\n003 XxU":         "(XxU)b12",
		"001 b12":                  "b12",
		"001 ocm00000077\n003 XxU": "(OCoLC)77",
		"001 0077\n003 OCoLC":      "0077",
		"001 77\n003 OCLC":         "77",
		"001 AET-2444\n003 OCoLC":  "AET-2444",
		"001 0077\n003 OCoLC\n035 ## $a (OCoLC)77":             "(OCoLC)77",
		"001 77\n003 OCoLC\n035 ## $a (OCoLC)88":               "77",
		"001 77\n003 OCoLC\n019 ## $a 77\n035 ## $a (OCoLC)88": "(OCoLC)77",
	} {
		if got := identifier.OwnNumber(marc.MustParse(fields)); got != want {
			t.Errorf("OwnNumber(%q) = %q; want %q", fields, got, want)
		}
	}
}
