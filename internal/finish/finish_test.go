package finish_test

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func finished(draft *marc.Record, sources ...string) *marc.Record {
	issue := finish.Issue{
		Institution:   finish.Institution{Code: "XxU", Language: "eng"},
		ControlNumber: "mg1",
		Changed:       time.Date(2026, 3, 4, 5, 6, 7, 8e8, time.UTC),
	}
	for _, text := range sources {
		r := marc.MustParse(text)
		issue.Sources = append(issue.Sources, finish.Source{Record: r, Identifiers: identifier.Of(r)})
	}
	return finish.Record(draft.Leader, draft.Linked(), issue)
}

func wantFields(t *testing.T, r *marc.Record, pattern string, want ...string) {
	t.Helper()
	var got []string
	for f := range r.All(pattern) {
		got = append(got, f.String())
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestControlNumbersAreOurs(t *testing.T) {
	r := finished(marc.MustParse("001 theirs\n003 XxT\n005 19990101000000.0"))
	wantFields(t, r, "001", "001 mg1")
	wantFields(t, r, "003", "003 XxU")
	wantFields(t, r, "005", "005 20260304050607.8")
}

func TestAgency(t *testing.T) {
	for draft, want := range map[string]string{
		"":                            "040 ## $a XxU $b eng $c XxU",
		"040 ## $a XxT $c XxT":        "040 ## $a XxT $c XxT $d XxU",
		"040 ## $a XxT $c XxT $d XxU": "040 ## $a XxT $c XxT $d XxU",
	} {
		wantFields(t, finished(marc.MustParse(draft)), "040", want)
	}
}

func TestSourceNumbersGoTo035Once(t *testing.T) {
	r := finished(marc.MustParse("035 ## $a (OCoLC)ocm00112233"),
		"001 ocm00112233\n003 OCoLC",
		"001 b12\n003 XxT\n035 ## $a (OCoLC)ocn445566778",
		"001 nobodys")
	wantFields(t, r, "035", "035 ## $a (OCoLC)ocm00112233", "035 ## $a (XxT)b12", "035 ## $a (OCoLC)445566778")
}

func TestLeaderKeepsOnlyWhatDescribesTheItem(t *testing.T) {
	for chosen, want := range map[string]string{
		"01234ces^^2200301Ia^4500": "00000nes a2200000Ia 4500",
		"01234d?? a  00301?? 450 ": marc.BookLeader,
		"short":                    marc.BookLeader,
	} {
		if got := finished(&marc.Record{Leader: chosen}).Leader; got != want {
			t.Errorf("%q became %q, want %q", chosen, got, want)
		}
	}
}

func TestWhatTheSchemaForbidsIsMendedOrLeftOut(t *testing.T) {
	draft := marc.MustParse("007 cr^^n\n500 -X $é tude. $b\n504 ##")
	draft.Add(marc.Control("FMT", "BK"))
	r := finished(draft)
	wantFields(t, r, "007", "007 cr  n")
	wantFields(t, r, "5XX", "500 ## $a étude.")
	wantFields(t, r, "FMT")
}
