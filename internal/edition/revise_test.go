package edition_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestReviseKeepsWhatWasChangedMeanwhile(t *testing.T) {
	const (
		fixed = "008 200602s2019    xx            000 0 eng d"
		tide  = "245 00 $6 880-01 $a Prilivy.|880 00 $6 245-01/(N $a Приливы."
	)
	fixedWith := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(fixed) }
	for _, c := range []struct{ name, before, after, draft, want, collisions string }{
		{"an untouched field follows", "264 #0 $c 2019.", "264 #0 $c 2020.", "264 #0 $c 2019.|500 ## $a Ours.", "264 #0 $c 2020.|500 ## $a Ours.", ""},
		{"an unchanged answer leaves an edit", "245 00 $a Wiers.", "245 00 $a Wiers.", "245 00 $a Weirs.", "245 00 $a Weirs.", ""},
		{"and a removal", "653 ## $a Weirs", "653 ## $a Weirs", "500 ## $a Ours.", "500 ## $a Ours.", ""},
		{"other subfields merge", "502 ## $b MA $d 2019.", "502 ## $b MA $d 2020.", "502 ## $b M.A. $d 2019. $o 7", "502 ## $b M.A. $d 2020. $o 7", ""},
		{"one subfield collides", "264 #0 $c 2019.", "264 #0 $c 2020.", "264 #0 $c [2018]", "264 #0 $c [2018]", "264"},
		{"the same correction twice", "264 #0 $c 2019.", "264 #0 $c 2020.", "264 #0 $c 2020.", "264 #0 $c 2020.", ""},
		{"other positions merge", fixed, fixedWith("2019", "2020"), fixedWith("xx ", "meu"), fixedWith("2019", "2020", "xx ", "meu"), ""},
		{"digits of a year do not", fixed, fixedWith("2019", "2029"), fixedWith("2019", "2018"), fixedWith("2019", "2018"), "008"},
		{"a link is not given to another name", "700 1# $a Roe, Ann", "700 1# $a Poe, Ed", "700 1# $a Roe, Ann $0 n1", "700 1# $a Roe, Ann $0 n1", "700"},
		{"a role goes to its own name", "700 1# $a Roe $e editor|700 1# $a Poe $e editor", "700 1# $a Roe $e editor|700 1# $a Poe $e artist",
			"700 1# $a Poe $e editor $0 n2|700 1# $a Roe $e editor $0 n1", "700 1# $a Poe $e artist $0 n2|700 1# $a Roe $e editor $0 n1", ""},
		{"a removed field stays out", "250 ## $a 2nd", "250 ## $a 3rd", "500 ## $a Ours.", "500 ## $a Ours.", "250"},
		{"an edited field is not removed", "653 ## $a Dams|700 1# $a Roe", "", "653 ## $a Dams|700 1# $a Roe $0 n1", "700 1# $a Roe $0 n1", "700"},
		{"nothing is added twice", "", "250 ## $a 2nd|490 0# $a Mills|653 ## $a Dams", "250 ## $a Second|490 0# $a Mills", "250 ## $a Second|490 0# $a Mills|653 ## $a Dams", "250"},
		{"one main entry", "100 1# $a Roe", "110 2# $a Weir Society", "100 1# $a Roe $0 n1", "100 1# $a Roe $0 n1", "100"},
		{"an 880 goes with its answer", tide, "245 00 $a Tides.", tide, "245 00 $a Tides.", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			record := func(fields string) *marc.Record {
				return marc.MustParse("LDR 00000ntm a22000007i 4500\n" + strings.ReplaceAll(fields, "|", "\n"))
			}
			var draft edition.Draft
			for i, l := range record(c.draft).LinkedWithLeader() {
				draft.Entries = append(draft.Entries, edition.Entry{ID: strconv.Itoa(i), Linked: l})
			}
			draft.Entries[0].ID = edition.LeaderID
			ops, collisions := draft.Revise(record(c.before), record(c.after))
			revised, _, err := draft.Apply(edition.Request{Ops: ops}, edition.Grid(nil, grid.Aligned, edition.Matching{}))
			if err != nil {
				t.Fatal(err)
			}
			if got := revised.Record().String(); got != record(c.want).String() {
				t.Errorf("got\n%s", got)
			}
			var tags []string
			for _, collision := range collisions {
				tags = append(tags, collision.Tag)
			}
			if strings.Join(tags, " ") != c.collisions {
				t.Errorf("collisions = %+v", collisions)
			}
		})
	}
}
