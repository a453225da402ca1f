package finalize_test

import (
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

func TestOnlyNumbersOfTheSameRecordsGoTo035(t *testing.T) {
	r := finished(marc.MustParse("035 ## $a (OCoLC)ocm00112233\n035 ## $a (OCoLC)77"),
		source("a", match.Same, "001 ocm00112233\n003 OCoLC"),
		source("b", match.Same, "001 b12\n003 XxT\n035 ## $a (OCoLC)ocn445566778"),
		source("c", match.Same, "001 nobodys"),
		source("d", match.Related, "035 ## $a (OCoLC)77"),
		source("e", match.OtherFormat, "035 ## $a (OCoLC)88\n245 10 $a Opera /\n300 ## $a 1 online resource"))
	wantFields(t, r, "035", "035 ## $a (OCoLC)ocm00112233", "035 ## $a (XxT)b12", "035 ## $a (OCoLC)445566778")
	wantFields(t, r, "776", "776 08 $i Online version: $t Opera $w (OCoLC)88")
}

func TestFixedDataFollowsTheImprint(t *testing.T) {
	const rest = "           000 0 eng d"
	london := source("a", match.Related, "008 990101s1800    enk"+rest+"\n260 ## $a London,")
	for imprint, want := range map[string]string{
		"$a New York, $c 1921.":        "s1921    nyu",
		"$a London : $c MCMXII":        "s1912    enk",
		"$a New York, $c 1930, c1928.": "t19301928nyu",
		"$a New York, $c 1903-1927.":   "m19031927nyu",
		"$a New York, $c 1339 [1921]":  "s1921    nyu",
		"$a New York, $c [not dated]":  "s1921    nyu",
	} {
		wantFields(t, finished(marc.MustParse("008 990101s1921    nyu"+rest+"\n260 ## "+imprint), london), "008", "008 990101"+want+rest)
	}
	wantFields(t, finished(marc.MustParse("264 #1 $c 1868")), "008", "008 260102s1868    xx |||||||||||||||||und d")
}

func TestIndicatorsAreWorkedOutAgain(t *testing.T) {
	r := finished(marc.MustParse(`
		008 990101s1948    ua            000 0 ara d
		100 20 $a Fāsī, ʻAllāl
		245 00 $6 880-01 $a al-Ḥarakāt
		880 02 $6 245-01 $a الحركات`))
	wantFields(t, r, "100", "100 1# $a Fāsī, ʻAllāl")
	wantFields(t, r, "245", "245 13 $6 880-01 $a al-Ḥarakāt")
	wantFields(t, r, "880", "880 12 $6 245-01/(3/r $a الحركات")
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
