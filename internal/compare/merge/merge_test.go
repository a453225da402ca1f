package merge_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// says makes a column with a verdict that a person has given.
func says(verdict match.Verdict, record string) grid.Column {
	return grid.Column{Result: match.Result{Verdict: verdict}, Overruled: true, Record: marc.MustParse(record)}
}

func same(record string) grid.Column { return says(match.Same, record) }

func proposed(columns ...grid.Column) []merge.Proposal {
	for i := range columns {
		columns[i].ID, columns[i].Label = strconv.Itoa(i), "source "+strconv.Itoa(i)
	}
	rules := merge.DefaultRules()
	rules.Agency, rules.SourceOrder = "XxU", []string{"trusted"}
	return merge.Propose(grid.Build(columns, grid.Aligned), rules, merge.Decided{})[1:] // after the leader
}

func want(t *testing.T, proposals []merge.Proposal, record string) {
	t.Helper()
	got := &marc.Record{Leader: marc.BookLeader}
	for _, p := range proposals {
		got.Add(p.Field)
	}
	if diff := cmp.Diff(marc.MustParse(record).String(), got.String()); diff != "" {
		t.Error(diff)
	}
}

func TestCopiesCountOnce(t *testing.T) {
	const copied = "035 ## $a (OCoLC)112233\n300 ## $a 353 p."
	proposals := proposed(same(copied), same(copied), same(copied), same("300 ## $a 535 p."), same("300 ## $a 535 pages"))
	want(t, proposals, "300 ## $a 535 p.")
	if got := proposals[0].Reason; got != "2 of 3 sources agree." {
		t.Errorf("reason = %q", got)
	}
}

func TestOtherEditionsSpeakOnlyForTheWork(t *testing.T) {
	other := func(year, more string) grid.Column {
		return says(match.Related, "100 1# $a Austen, J.\n050 00 $a PR4034 $b .P7 "+year+"\n260 ## $a Oxford $c 1990\n250 ## $a "+year+" ed.\n"+
			"650 #0 $a Courtship $v Fiction.\n650 #0 $a Sisters $v Juvenile fiction.\n700 1# $a Chapman, R. W.\n"+more)
	}
	want(t, proposed(same("100 1# $a Austen, Jane\n260 ## $a London $c 1950"), other("1990", "650 #0 $a Balls"), other("1991", ""), other("1992", ""),
		says(match.Different, "650 #0 $a Cookery")),
		"050 00 $a PR4034\n100 1# $a Austen, Jane\n260 ## $a London $c 1950\n650 #0 $a Courtship $v Fiction.")
}

func TestAnotherFormatDoesNotSpeakForTheCarrier(t *testing.T) {
	want(t, proposed(same("245 10 $a Opera"), says(match.OtherFormat, `
		007 cr
		020 ## $a 0123400058
		245 10 $a Opera $h [electronic resource] / $c Libanius.
		300 ## $a 1 online resource
		500 ## $a Digitized in 2015.
		504 ## $a Includes index.
		710 2# $a Example Library.
		856 40 $u https://example.org/scan`)),
		"245 00 $a Opera / $c Libanius.\n504 ## $a Includes index.")
}

func TestHeadingsAreUnited(t *testing.T) {
	want(t, proposed(same(`
		100 1# $a Grimm, Jacob, $d 1785-1863.
		440 #0 $a Old tales ; $v 2
		651 #0 $a Germany.
		650 #0 $a Folklore.`), same(`
		100 1# $a Grimm, Wilhelm, $d 1786-1859.
		650 #7 $a Folklore $2 fast
		650 #4 $a Tales
		651 #0 $a Germany $0 http://example.org/g
		700 1# $a Grimm, Jacob $1 http://example.org/j`)), `
		100 1# $a Grimm, Jacob, $d 1785-1863. $1 http://example.org/j
		490 1# $a Old tales ; $v 2
		651 #0 $a Germany. $0 http://example.org/g
		650 #0 $a Folklore.
		650 #7 $a Folklore $2 fast
		650 #4 $a Tales
		700 1# $a Grimm, Wilhelm, $d 1786-1859.
		830 #0 $a Old tales ; $v 2`)
}

func TestOnlyOurLocalFieldsAreKept(t *testing.T) {
	want(t, proposed(same("590 ## $a Theirs.\n500 ## $a Their copy. $5 XxT\n561 ## $a Our copy. $5 XxU"), same("003 XxU\n945 ## $a Shelf 4")),
		"561 ## $a Our copy. $5 XxU\n945 ## $a Shelf 4")
}

func TestWeightsSettleATie(t *testing.T) {
	trusted := same("300 ## $a 2 p.")
	trusted.Source = "trusted"
	for name, columns := range map[string][]grid.Column{
		"authenticated": {same("300 ## $a 1 p."), same("042 ## $a pcc\n300 ## $a 2 p.")},
		"fuller":        {same("LDR 00000nam a22000007i 4500\n300 ## $a 1 p."), same("300 ## $a 2 p.")},
		"our language":  {same("040 ## $b ger\n300 ## $a 1 S."), same("300 ## $a 2 p.")},
		"source order":  {same("300 ## $a 1 p."), trusted},
	} {
		if proposals := proposed(columns...); proposals[len(proposals)-1].Field.Get("a") != "2 p." {
			t.Errorf("%s: %+v", name, proposals)
		}
	}
	if p := proposed(same("300 ## $a 1 p."), same("300 ## $a 2 p."))[0]; !p.Close || p.Confidence > 0.5 || !strings.Contains(p.Reason, "source 1 comes close") {
		t.Errorf("a tie gives %+v", p)
	}
}

func TestFixedPositionsAreVotedOnApart(t *testing.T) {
	want(t, proposed(same("008 750101s1903    xx            000 0 lat  "), same("008 800101s1904    gw a          000 0 grc d"),
		says(match.OtherFormat, "008 900101s1903    gw      o     000 0 grc d")),
		"008 750101s1903    gw a          000 0 grc d")
}

func TestAFullerFormInAnotherLanguageOfCataloguingLoses(t *testing.T) {
	name := proposed(same("100 1# $a Horace."), same("040 ## $b ger\n100 1# $a Horace $d v65-v8 $e Verfasser"))[1]
	if name.Field.String() != "100 1# $a Horace." || name.Close {
		t.Errorf("proposed %+v", name)
	}
	if name = proposed(same("100 1# $a Horace."), same("100 1# $a Horace, $e author."))[0]; name.Reason != "The fullest form, from source 1." {
		t.Errorf("reason = %q", name.Reason)
	}
}

func TestATypingErrorLosesToTheSpellingThatOthersHave(t *testing.T) {
	const mistyped = "260 ## $a London : $b Macmilan, $c 1894."
	want(t, proposed(same(mistyped), same("260 ## $a London : $b Macmillan, $c 1894.\n490 0# $a Macmillan classics")),
		"260 ## $a London : $b Macmillan, $c 1894.\n490 0# $a Macmillan classics")

	// With nothing to say which is right, the reference record stands.
	want(t, proposed(same(mistyped), same("260 ## $a London : $b Macmillan, $c 1894.")), mistyped)

	p := proposed(same(mistyped), same("260 ## $b Macmillan"), says(match.Related, "260 ## $b Macmillan $c 1900"))[0]
	if !p.Close || !strings.Contains(p.Reason, `"macmilan" where others have "macmillan"`) {
		t.Errorf("a typing error is proposed unremarked: %+v", p)
	}
}

func TestLocalFieldsOfSeveralLibrariesAreNotMixed(t *testing.T) {
	local := func(record string) grid.Column {
		c := same(record)
		c.Source = "local"
		return c
	}
	north, south := local("003 XxN\n945 ## $a North"), local("003 XxS\n907 ## $a South")
	want(t, proposed(north, south, local("003 XxN\n955 ## $a North, v. 2")), "945 ## $a North\n955 ## $a North, v. 2")
	want(t, proposed(north, south, local("003 XxU\n949 ## $a Ours")), "949 ## $a Ours")
}

func TestIndicatorsAreThoseOfMostWitnesses(t *testing.T) {
	want(t, proposed(same("246 10 $a Opera"), same("246 30 $a Opera"), same("246 30 $a Opera.")), "246 30 $a Opera")
}

func TestASubjectWithOtherDatesIsACloseCall(t *testing.T) {
	const older, newer = "651 #0 $a Egypt $y 640-1798.", "651 #0 $a Egypt $y 640-1517."
	if p := proposed(same(older), same(newer))[1]; !p.Close || !strings.Contains(p.Reason, "other dates") {
		t.Errorf("from two records: %+v", p)
	}
	if p := proposed(same(older + "\n" + newer))[1]; p.Close {
		t.Errorf("from one record: %+v", p)
	}
}
