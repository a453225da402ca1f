package merge_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	brief = "245 00 $a The salt road.\n260 ## $c 2011."
	full  = "100 1# $a Marlow, Edith.\n245 14 $a The salt road / $c Edith Marlow.\n260 ## $a York : $b Weir, $c 2011.\n300 ## $a 312 p. ; $c 24 cm.\n650 #0 $a Salt."
)

func TestTheBase(t *testing.T) {
	trusted := same(strings.Replace(full, "\n650 #0 $a Salt.", "", 1))
	trusted.Source = "trusted"
	aside := same(full)
	aside.Aside = true
	const earlier = "001 a1\n005 20200101000000.0\n" + full + "\n500 ## $a Has a map."
	const later = "001 a1\n005 20210101000000.0\n" + full
	for _, c := range []struct {
		name    string
		columns []grid.Column
		base    int
		reason  string
	}{
		{"the fullest", []grid.Column{same(brief), same(full)}, 1, "best of 2 records"},
		{"authenticated", []grid.Column{same(full), same("042 ## $a pcc\n" + full)}, 1, "best of 2 records"},
		{"our language", []grid.Column{same("040 ## $b ger\n" + full), same("040 ## $b eng\n" + brief)}, 1, "in our language"},
		{"another language that only its words show", []grid.Column{same(strings.Replace(full, "312 p.", "312 S.", 1)), same("040 ## $b eng\n" + brief)}, 1, "in our language"},
		{"this carrier", []grid.Column{same(brief), says(match.OtherFormat, full)}, 0, "only record"},
		{"not set aside", []grid.Column{same(brief), aside}, 0, "only record"},
		{"not a part", []grid.Column{same(brief), same("LDR 00000naa a2200000 a 4500\n" + full)}, 0, "only record"},
		{"a preferred source", []grid.Column{same(full), trusted}, 1, "preferred source"},
		{"a person's choice", []grid.Column{same(full), base(brief)}, 1, "A person chose it"},
		{"the later version, though it has less", []grid.Column{same(earlier), same(later)}, 1, "latest version"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if p := propose(c.columns...); p.Base != c.base || !strings.Contains(p.BaseReason, c.reason) {
				t.Errorf("the base is %d: %s", p.Base, p.BaseReason)
			}
		})
	}
	if p := propose(); p.Base != -1 || len(p.Fields) > 0 {
		t.Errorf("no columns give %+v", p)
	}
}

func TestVersions(t *testing.T) {
	version := func(changed, modifiers, note string) grid.Column {
		return same("005 " + changed + "\n008 110304s2011    enk           000 0 eng d\n040 ## $a XxA $c XxA " + modifiers + "\n" + full + "\n500 ## $a " + note)
	}
	notes := func(p merge.Proposal) (count int) {
		for range p.Record().All("500") {
			count++
		}
		return count
	}
	old := version("20200101000000.0", "$d XxB", "Has a map.")
	if p := propose(old, version("20210101000000.0", "$d XxB $d XxC", "Errata slip inserted.")); notes(p) != 1 || p.Base != 1 {
		t.Errorf("what a later version took out came back:\n%s", p.Record())
	}
	if p := propose(old, version("20210101000000.0", "$d XxC", "Errata slip inserted.")); notes(p) != 2 {
		t.Errorf("one library's copy superseded another's:\n%s", p.Record())
	}
}

func TestOtherEditionsSpeakOnlyForTheWork(t *testing.T) {
	other := func(year, more string) grid.Column {
		return says(match.Related, "100 1# $a Austen, J.\n050 00 $a PR4034 $b .P7 "+year+"\n260 ## $a Oxford $c 1990\n250 ## $a "+year+" ed.\n"+
			"650 #0 $a Courtship $v Fiction.\n650 #0 $a Sisters $v Juvenile fiction.\n700 1# $a Chapman, R. W.\n"+more)
	}
	want(t, propose(same("100 1# $a Austen, Jane\n260 ## $a London $c 1950"), other("1990", "650 #0 $a Balls"), other("1991", ""), other("1992", ""),
		says(match.Different, "650 #0 $a Cookery")),
		"050 00 $a PR4034\n100 1# $a Austen, Jane\n260 ## $a London $c 1950\n650 #0 $a Courtship $v Fiction.")
}

func TestAnotherFormatDoesNotSpeakForTheCarrier(t *testing.T) {
	want(t, propose(same("245 10 $a Opera.\n260 ## $a Leipzig : $b Teubner, $c 1903."), says(match.OtherFormat, `
		007 cr
		020 ## $a 0123400058
		245 10 $a Opera $h [electronic resource] / $c Libanius.
		300 ## $a 1 online resource
		490 0# $a Classics collection
		500 ## $a Shipping list no.: 2015-0012-P.
		504 ## $a Includes index.
		533 ## $a Electronic reproduction.
		710 2# $a Example Library.
		856 40 $u https://example.org/scan`)),
		"245 00 $a Opera / $c Libanius.\n260 ## $a Leipzig : $b Teubner, $c 1903.\n504 ## $a Includes index.")
}

func TestAnotherPrintingIsNotTheBase(t *testing.T) {
	printing := same("050 00 $a TN900 $b .M3 2011\n" + strings.Replace(full, "2011.", "2011 (2014 printing)", 1))
	printing.Overruled = false
	first := strings.Replace(full, "\n650 #0 $a Salt.", "", 1)
	want(t, propose(same(first), printing), "050 00 $a TN900 $b .M3 2011\n"+full)
}

func TestAPartDoesNotSpeakForTheWhole(t *testing.T) {
	want(t, propose(same("245 00 $a Tragedies"), same("LDR 00000naa a2200000 i 4500\n245 00 $a Medea\n300 ## $a 90 p.\n650 #0 $a Revenge")),
		"245 00 $a Tragedies\n650 #0 $a Revenge")
}

func TestOnlyOurLocalAndCopyFieldsAreKept(t *testing.T) {
	want(t, propose(base("059 ## $a No export\n533 ## $a Scan. $5 XxT\n541 ## $a Their donor.\n590 ## $a Theirs.\n500 ## $a Their copy. $5 XxT\n561 ## $a Our copy. $5 XxU"),
		same("003 XxU\n563 ## $a Rebound here.\n945 ## $a Shelf 4")),
		"533 ## $a Scan. $5 XxT\n561 ## $a Our copy. $5 XxU\n563 ## $a Rebound here.\n945 ## $a Shelf 4")
}

func TestLocalFieldsOfSeveralLibrariesAreNotMixed(t *testing.T) {
	local := func(record string) grid.Column {
		c := same(record)
		c.Source = "local"
		return c
	}
	north, south := local("003 XxN\n245 00 $a Salt\n945 ## $a North"), local("003 XxS\n907 ## $a South")
	want(t, propose(south, north, local("003 XxN\n955 ## $a North, v. 2")), "245 00 $a Salt\n945 ## $a North\n955 ## $a North, v. 2")
	want(t, propose(north, south, local("003 XxU\n949 ## $a Ours")), "245 00 $a Salt\n949 ## $a Ours")
}

func TestSettingsKeepTheirMeaning(t *testing.T) {
	columns := judged(base("042 ## $a pcc\n245 00 $a Salt\n500 ## $a Has a map."), says(match.OtherFormat, "504 ## $a Includes index."), says(match.Related, "520 ## $a A history."))
	for name, c := range map[string]struct {
		change func(*merge.Rules)
		want   string
	}{
		"defaults":     {func(*merge.Rules) {}, "245 00 $a Salt\n500 ## $a Has a map.\n504 ## $a Includes index."},
		"never_tags":   {func(r *merge.Rules) { r.NeverTags = []string{"50X"} }, "042 ## $a pcc\n245 00 $a Salt"},
		"carrier_tags": {func(r *merge.Rules) { r.CarrierTags = []string{"504"} }, "245 00 $a Salt\n500 ## $a Has a map."},
		"work_tags":    {func(r *merge.Rules) { r.WorkTags = []string{"520"} }, "245 00 $a Salt\n500 ## $a Has a map.\n504 ## $a Includes index.\n520 ## $a A history."},
	} {
		t.Run(name, func(t *testing.T) {
			rules := testRules()
			c.change(&rules)
			want(t, merge.Propose(columns, rules, merge.Options{}), c.want)
		})
	}
	t.Run("weights", func(t *testing.T) {
		columns := judged(base("042 ## $a pcc\n300 ## $a 353 p."), same("300 ## $a 535 p."), same("300 ## $a 535 pages"))
		rules := testRules()
		want(t, merge.Propose(columns, rules, merge.Options{}), "300 ## $a 535 p.")
		rules.Weights.Authenticated = 3
		want(t, merge.Propose(columns, rules, merge.Options{}), "300 ## $a 353 p.")
	})
}

func TestWhatPeopleHaveDecidedIsLeftAlone(t *testing.T) {
	decided := []marc.Field{marc.MustParseField("100 1# $a Roe, Ann."), marc.MustParseField("264 #1 $a Leeds"), marc.MustParseField("650 #0 $a SALT")}
	isExtent := func(c merge.Cell) bool { return c.Index == 4 }
	want(t, merge.Propose(judged(same(full)), testRules(), merge.Options{Decided: decided, IsDecided: isExtent}),
		"245 14 $a The salt road / $c Edith Marlow.\n700 1# $a Marlow, Edith.")
}

func TestItShowsItsWork(t *testing.T) {
	p := propose(base("245 00 $a Salt.\n260 ## $a York : $b Weir, $c 2011.\n300 ## $a 312 p."),
		same("245 00 $a Salt / $c Edith Marlow.\n260 ## $a York : $b Weir, $c 2011.\n300 ## $a 321 p.\n504 ## $a Includes index.\n561 ## $a Roe's copy.\n950 ## $a Shelf"))
	for tag, c := range map[string]struct {
		change    merge.Change
		certainty merge.Certainty
		reason    string
	}{
		"245": {merge.Changed, merge.Sure, "The statement of responsibility is from source 1."},
		"260": {merge.Kept, merge.Sure, "From the base; both sources agree."},
		"300": {merge.Kept, merge.CloseCall, "source 1 has “321” for “312”."},
		"504": {merge.Added, merge.Check, "Added from source 1."},
	} {
		if f := fieldOf(t, p, tag); f.Change != c.change || f.Certainty != c.certainty || !strings.Contains(f.Reason, c.reason) || f.Confidence <= 0 || f.Confidence > 1 {
			t.Errorf("%s: %+v", tag, f)
		}
	}
	var leftOut []string
	for _, o := range p.LeftOut {
		if leftOut = append(leftOut, fmt.Sprint(o.Column, " ", o.Field.Tag, " ", o.Cause)); o.Reason == "" {
			t.Errorf("%s has no reason", o.Cause)
		}
	}
	if diff := cmp.Diff([]string{"1 300 other-form", "1 561 of-copy", "1 950 local"}, leftOut); diff != "" {
		t.Error(diff)
	}
}
