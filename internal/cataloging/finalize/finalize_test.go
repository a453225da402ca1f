package finalize_test

import (
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// source makes a column. Its id is its label.
func source(label string, verdict match.Verdict, record string) grid.Column {
	return grid.Column{ID: label, Label: label, Result: match.Result{Verdict: verdict}, Record: marc.MustParse(record)}
}

func issue(sources ...grid.Column) finalize.Issue {
	return finalize.Issue{
		Institution: finalize.Institution{Code: "XxU", Language: "eng"}, ControlNumber: "mg1", Sources: sources,
		Created: time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC), Changed: time.Date(2026, 3, 4, 5, 6, 7, 8e8, time.UTC),
	}
}

func from(source string, r *marc.Record) []finalize.Field {
	fields := []finalize.Field{{Linked: marc.Linked{Field: marc.Control(marc.LeaderTag, r.Leader)}}}
	for _, l := range r.Linked() {
		fields = append(fields, finalize.Field{Linked: l, Source: source})
	}
	return fields
}

func finished(draft *marc.Record, sources ...grid.Column) *marc.Record {
	return finalize.Record(from("", draft), issue(sources...))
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

func TestWhatWasCodedStays(t *testing.T) {
	draft := marc.MustParse(`
		008 990101q19561957nyu           000 0 ara d
		100 20 $a Fāsī, ʻAllāl
		245 00 $6 880-01 $a al-Ḥarakāt
		260 ## $a London, $c 1930.
		880 12 $6 245-01/(3/r $a الحركات`)
	r := finished(draft, source("a", match.Same, "008 990101s1930    enk           000 0 ara d\n260 ## $a London,"))
	for _, f := range draft.Fields {
		wantFields(t, r, f.Tag, f.String())
	}
}

func TestAMissing008IsMadeFromTheImprint(t *testing.T) {
	london := source("a", match.Related, "008 990101s1800    enk           000 0 eng d\n260 ## $a London,")
	wantFields(t, finished(marc.MustParse("264 #1 $c 1868")), "008", "008 260102s1868    xx |||||||||||||||||und d")
	wantFields(t, finished(marc.MustParse("260 ## $a London : $c 1903-27."), london), "008", "008 260102m19031927enk|||||||||||||||||und d")
}

// The changes, made to the draft, must give the export.
func TestChangesAccountForTheExport(t *testing.T) {
	draft := marc.MustParse(`
		001 theirs
		035 ## $a (OCoLC)5
		035 ## $a (OCoLC)6
		040 ## $a XxT $c XxT
		245 00 $a Opera.
		500 X# $8 7\c $a Note.
		504 ##`)
	draft.Leader = "01234cam a2200301 i 4500"
	asked := issue(source("a", match.Same, "001 b12"), source("e", match.OtherFormat, "035 ## $a (OCoLC)88\n300 ## $a 1 online resource"))
	var want, got []string
	for _, f := range draft.Fields {
		got = append(got, f.String())
	}
	for _, c := range finalize.Changes(from("", draft), asked) {
		if c.Reason == "" {
			t.Errorf("no reason for %v to %v", c.Before, c.After)
		}
		if c.Before != nil {
			at := slices.Index(got, c.Before.Field.String())
			if at < 0 || c.Before.Field.Tag == "245" {
				t.Fatalf("%v should not be among the changes", c.Before.Field)
			}
			got = slices.Delete(got, at, at+1)
		}
		if c.After != nil {
			got = append(got, c.After.Field.String())
		}
	}
	for _, f := range finalize.Record(from("", draft), asked).Fields {
		want = append(want, f.String())
	}
	slices.Sort(want)
	slices.Sort(got)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestLinksAreRenumberedAndProvenanceRecorded(t *testing.T) {
	draft := append(from("a", marc.MustParse(`500 ## $8 7\c $a One.`)), from("b", marc.MustParse(`500 ## $8 7\c $a Two.`))...)
	draft[3].Confidence = 0.8
	asked := issue(source("a", match.Same, "001 b12\n003 XxT"), source("b", match.Same, ""))
	asked.Provenance = true
	r := finalize.Record(draft, asked)
	wantFields(t, r, "500", `500 ## $8 3\p $8 1\c $a One.`, `500 ## $8 4\p $8 2\c $a Two.`)
	wantFields(t, r, "883", `883 2# $8 3\p $a marcgrid: chosen from a $d 20260304 $q XxU $w (XxT)b12`,
		`883 0# $8 4\p $a marcgrid: proposed from b $c 0.8 $d 20260304 $q XxU`)
	if got := draft[1].Field.Get("8"); got != `7\c` {
		t.Errorf("finishing changed the draft's $8 to %s", got)
	}
}

func TestLeaderKeepsItsCodes(t *testing.T) {
	for chosen, want := range map[string]string{
		"01234ces^^2200301Ia^4500": "00000ces a2200000Ia 4500",
		"01234??? a  00301?? 450 ": marc.BookLeader,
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

func TestAn880NamesItsScript(t *testing.T) {
	r := finished(marc.MustParse(`
		100 0# $6 880-01 $a Qifti
		245 10 $6 880-02 $a Logoi
		246 3# $6 880-03 $a Rechi
		880 0# $6 100-01/r $a قفطي
		880 10 $6 245-02/ $a Λόγοι
		880 3# $6 246-03/(Q $a Речи`))
	wantFields(t, r, "880", "880 0# $6 100-01/(3/r $a قفطي", "880 10 $6 245-02/(S $a Λόγοι", "880 3# $6 246-03/(Q $a Речи")
}
