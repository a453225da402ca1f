package quality_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var book = []string{
	"008 110304s2011    enk           000 0 eng d",
	"042 ## $a pcc",
	"050 00 $a TN900",
	"100 1# $a Marlow, Edith, $d 1950-",
	"245 14 $a The salt road / $c Edith Marlow.",
	"260 ## $a York : $b Weir, $c 2011.",
	"300 ## $a 312 p. ; $c 24 cm.",
	"504 ## $a Includes index.",
	"650 #0 $a Salt.",
}

func scoreOf(lines ...string) quality.Score {
	return quality.Of(marc.MustParse(strings.Join(lines, "\n")))
}

func TestEveryFieldOfAFullRecordCounts(t *testing.T) {
	full := scoreOf(book...)
	if full.Points < 80 || full.Points > 100 || len(full.Faults) > 0 || !slices.Equal(full.Lacks, []quality.Element{"content-and-carrier"}) {
		t.Errorf("a full record scores %+v", full)
	}
	for i, line := range book {
		if less := scoreOf(slices.Delete(slices.Clone(book), i, i+1)...); less.Points >= full.Points || len(less.Lacks) <= len(full.Lacks) {
			t.Errorf("without %s it scores %+v", line, less)
		}
	}
	if local := scoreOf(append(slices.Clone(book), "590 ## $a Gift ǂd.", "945 ## $a Shelf")...); local.Points != full.Points {
		t.Errorf("local fields make it %+v", local)
	}
}

func TestFaultsCost(t *testing.T) {
	text := strings.Join(book, "\n")
	for fault, change := range map[quality.Fault][2]string{
		"garbled":           {"Edith, $d", "Edith, ǂd 1 $d"},
		"mixed-punctuation": {"York :", "York,"},
		"stray-punctuation": {"Weir,", "Weir,,"},
		"title-cut-short":   {"Edith Marlow.", "Edith Marlow ;"},
		"title-in-capitals": {"The salt road", "THE SALT ROAD"},
		"series-untraced":   {"504 ##", "490 1# $a Roads\n504 ##"},
		"dates-disagree":    {"s2011", "s1911"},
		"false-rda":         {"042 ##", "040 ## $e rda\n042 ##"},
		"breaks-marc":       {"$a Salt.", "$a Salt. $a Sugar."},
	} {
		if got := scoreOf(strings.Replace(text, change[0], change[1], 1)); !slices.Equal(got.Faults, []quality.Fault{fault}) || got.Points >= scoreOf(text).Points {
			t.Errorf("%s: %+v", fault, got)
		}
	}
}

func TestEachKindOfMaterialHasItsOwnElements(t *testing.T) {
	for leader, c := range map[string]struct{ wanted, unwanted quality.Element }{
		"00000nas a2200000 a 4500": {"frequency", "extent"},
		"00000naa a2200000 a 4500": {"host", "publisher"},
		"00000nem a2200000 a 4500": {"scale", "frequency"},
		"00000ngm a2200000 a 4500": {"format", "medium"},
		"00000ndm a2200000 a 4500": {"medium", "format"},
		"00000ncm a2200000 a 4500": {"publishers-number", "scale"},
	} {
		if lacks := scoreOf("LDR "+leader, "245 00 $a Salt.").Lacks; !slices.Contains(lacks, c.wanted) || slices.Contains(lacks, c.unwanted) {
			t.Errorf("%s lacks %v", leader, lacks)
		}
	}
}

func TestPaddingEarnsNothing(t *testing.T) {
	plain := scoreOf(book...).Points
	for _, padding := range []string{
		"650 #0 $a Salt.", "650 #7 $a SALT $2 fast", "650 #0 $a n/a", "500 ## $a Includes index", "500 ## $a xxx", "500 ## $a .", "700 1# $a Marlow, Edith.", "700 1# $a Unknown.", "336 ## $2 rdacontent",
	} {
		if padded := scoreOf(append(slices.Clone(book), padding, padding)...).Points; padded > plain {
			t.Errorf("%s raises %v to %v", padding, plain, padded)
		}
	}
	if lacks := scoreOf("245 00 $a Salt.", "082 04 $2 23", "260 ## $b TBA").Lacks; !slices.Contains(lacks, "classification") || !slices.Contains(lacks, "publisher") {
		t.Errorf("empty fields count: it lacks only %v", lacks)
	}
}

func TestATallyNamesTheCommonestFirst(t *testing.T) {
	var tally, other quality.Tally
	tally.Add(quality.Score{Points: 40, Lacks: []quality.Element{"subjects"}, Faults: []quality.Fault{"garbled"}})
	other.Add(quality.Score{Points: 60, Lacks: []quality.Element{"subjects"}})
	tally.Merge(other)
	if want := "Records scored: 2. Mean score: 50.\n       2 lack: Subject headings (6XX)\n       1 have: Damaged characters"; tally.String() != want {
		t.Errorf("got %q", tally)
	}
}
