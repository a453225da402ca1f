package overlay_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	brief = `LDR 00000nam a22000005  4500
		001 77
		100 1# $a Roe, Ann
		245 10 $a THE SALT ROAD
		260 ## $c 1920
		500 ## $a On order; brief record
		590 ## $a Signed.
		999 ## $c 77 $d 77`
	full = `LDR 00000nam a2200000 a 4500
		001 theirs
		008 750101s1920    enk           000 0 eng d
		035 ## $a (OCoLC)5077
		100 1# $a Roe, Ann.
		245 14 $a The salt road / $c Ann Roe.
		260 ## $a London : $b Dent, $c 1920.
		300 ## $a 120 p. ; $c 20 cm.
		590 ## $a Theirs.
		650 #0 $a Salt trade.
		952 ## $p theirs`
)

func changed(text string, changes ...string) string {
	return strings.NewReplacer(changes...).Replace(text)
}

func upgrade(t *testing.T, home string, copies ...string) (*marc.Record, overlay.Entry) {
	t.Helper()
	u := overlay.Upgrader{
		System: system(t, "koha"), Pool: &overlay.Pool{}, Model: match.Shipped(), Rules: merge.DefaultRules(),
		Institution: finalize.Institution{Code: "XxU", Language: "eng"}, Now: time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC),
	}
	for i, text := range copies {
		u.Pool.Add(overlay.NewCopy(fmt.Sprint("copy ", i+1), marc.MustParse(text)))
	}
	return u.Upgrade(marc.MustParse(home))
}

func TestABriefRecordTakesTheDescriptionOfItsCopy(t *testing.T) {
	got, entry := upgrade(t, brief, changed(full, "salt road", "marsh"), full)
	for _, line := range []string{"001 77", "035 ## $a (OCoLC)5077", "245 14 $a The salt road / $c Ann Roe.", "590 ## $a Signed.", "999 ## $c 77 $d 77"} {
		if !slices.Contains(lines(got), line) {
			t.Errorf("no %s in\n%v", line, got)
		}
	}
	if text := strings.ToLower(got.String()); strings.Contains(text, "theirs") || strings.Contains(text, "on order") {
		t.Errorf("got\n%v", got)
	}
	var changes []string
	for _, c := range entry.Changes {
		changes = append(changes, c.Tag+" "+string(c.Kind))
	}
	const want = "LDR changed, 005 added, 008 added, 035 added, 040 added, 100 changed, 245 changed, 260 changed, 300 added, 500 dropped, 650 added"
	if entry.Outcome != overlay.Upgraded || entry.Copy != "copy 2" || entry.Number != "77" || strings.Join(changes, ", ") != want {
		t.Errorf("entry = %+v\nchanges: %s", entry, strings.Join(changes, ", "))
	}
}

func TestARecordWithoutSureAndBetterCopyIsUnchanged(t *testing.T) {
	american := changed(full, "London", "Boston", "Dent", "Ginn", "5077", "6088", "120 p.", "140 p.")
	for name, c := range map[string]struct {
		home   string
		copies []string
		want   overlay.Outcome
	}{
		"none":           {brief, nil, overlay.NoCopy},
		"a reprint":      {brief, []string{changed(full, "1920", "1965")}, overlay.NoCopy},
		"a scan":         {brief, []string{changed(full, "120 p. ; $c 20 cm.", "1 online resource")}, overlay.Doubtful},
		"no date":        {changed(brief, "260 ## $c 1920", "501 ## $a x"), []string{full}, overlay.Doubtful},
		"two editions":   {brief, []string{full, american}, overlay.Doubtful},
		"the same again": {full, []string{full}, overlay.NotBetter},
	} {
		if got, entry := upgrade(t, c.home, c.copies...); entry.Outcome != c.want || !got.Equal(marc.MustParse(c.home)) || entry.Changes != nil {
			t.Errorf("%s: %+v\n%v", name, entry, got)
		}
	}
	if got, _ := upgrade(t, brief+"\n035 ## $a (OCoLC)6088", full, american); got.First("260").Get("b") != "Ginn," {
		t.Errorf("our own number did not choose the edition:\n%v", got)
	}
}

func TestReportsKeepTextAsText(t *testing.T) {
	_, entry := upgrade(t, brief, full)
	entry.Position, entry.Title = 1, "=1+1 <script>"
	var sheet, page strings.Builder
	for _, report := range []overlay.Report{overlay.NewCSVReport(&sheet), overlay.NewPageReport(&page, "Ours")} {
		for _, err := range []error{report.Add(entry), report.Add(overlay.Entry{Position: 2, Outcome: overlay.NoCopy}), report.Close()} {
			if err != nil {
				t.Fatal(err)
			}
		}
	}
	for text, wanted := range map[string][]string{
		sheet.String(): {"1,77,'=1+1 <script>,upgraded,copy 1,", ",dropped,500,500 ## $a On order; brief record,\n", "2,,,no-copy,,,,,,\n"},
		page.String():  {"&lt;script&gt;", "<td>245 10 $a THE SALT ROAD</td><td>245 14 $a The salt road", "2 records: 1 upgraded; 1 unchanged, no copy found."},
	} {
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("no %q in\n%s", want, text)
			}
		}
	}
}
