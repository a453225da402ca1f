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
		"00000ncm a2200000 a 4500": {"publishers-number", "scale"},
	} {
		if lacks := scoreOf("LDR "+leader, "245 00 $a Salt.").Lacks; !slices.Contains(lacks, c.wanted) || slices.Contains(lacks, c.unwanted) {
			t.Errorf("%s lacks %v", leader, lacks)
		}
	}
}
