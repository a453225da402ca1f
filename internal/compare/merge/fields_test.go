package merge_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
)

func TestFieldsAreMadeToStandTogether(t *testing.T) {
	for name, c := range map[string]struct {
		records []string
		want    string
	}{
		"130 beside an author becomes 240": {
			[]string{"100 0# $a Homer.", "130 4# $a The Iliad"}, "100 0# $a Homer.\n240 14 $a The Iliad"},
		"240 without one becomes 130": {
			[]string{"240 14 $a The Iliad"}, "130 4# $a The Iliad"},
		"a name goes where most records put it": {
			[]string{"100 1# $a Ellis, Robinson, $e editor.", "700 1# $a Ellis, Robinson", "700 1# $a Ellis, Robinson"}, "700 1# $a Ellis, Robinson, $e editor."},
		"one note under two tags is given once": {
			[]string{"500 ## $a Includes an index.", "504 ## $a Includes an index."}, "500 ## $a Includes an index."},
		"notes on different parts stay apart": {
			[]string{"500 ## $3 Atlas $a Has an index.\n500 ## $3 Text $a Has an index."}, "500 ## $3 Atlas $a Has an index.\n500 ## $3 Text $a Has an index."},
		"a value with its original script wins a tie": {
			[]string{"246 3# $a Rechi", "246 3# $6 880-01 $a Rechi $b izbrannye\n880 3# $6 246-01 $a Речи"}, "246 3# $6 880-01 $a Rechi $b izbrannye"},
		"notes in another language of cataloguing are left out": {
			[]string{"500 ## $a Has a map.", "040 ## $b ger\n500 ## $a Mit Register"}, "040 ## $b ger\n500 ## $a Has a map."},
	} {
		t.Run(name, func(t *testing.T) {
			var columns []grid.Column
			for _, record := range c.records {
				columns = append(columns, same(record))
			}
			want(t, proposed(columns...), c.want)
		})
	}
}

func TestTheOriginalScriptCounts(t *testing.T) {
	const greek = "250 ## $6 880-01 $a Ekdosis deutera\n880 ## $6 250-01 $a Ἔκδοσις δευτέρα"
	want(t, proposed(same("250 ## $a New printing"), same(greek)), "250 ## $6 880-01 $a Ekdosis deutera")

	name := proposed(same("100 1# $a Tolstoy, Leo, $d 1828-1910, $e author."), same("100 1# $6 880-01 $a Tolstoy, Leo\n880 1# $6 100-01 $a Толстой, Лев"))[0]
	if name.Field.Get("d") == "" || len(name.Scripts) != 1 {
		t.Errorf("the fuller name did not gain the other's script: %+v", name.Linked)
	}
}

func TestAPartDoesNotSpeakForTheWhole(t *testing.T) {
	want(t, proposed(same("245 00 $a Tragedies"), same("LDR 00000naa a2200000 i 4500\n245 00 $a Medea\n300 ## $a 90 p.\n650 #0 $a Revenge")),
		"245 00 $a Tragedies\n650 #0 $a Revenge")
}

func TestReasons(t *testing.T) {
	const extent, copied = "300 ## $a 535 p.", "035 ## $a (OCoLC)112233\n300 ## $a 535 p."
	const noted = "\n500 ## $a Has a map.\n504 ## $a Has an index."
	subject := says(match.Related, "650 #0 $a Oratory")
	for reason, columns := range map[string][]grid.Column{
		"Only source 0 speaks to this.":                          {same(extent)},
		"Only source 0 and its copies speak to this.":            {same(copied), same(copied)},
		"Both sources agree. Copies count once.":                 {same(copied), same(copied), same(extent)},
		"All 3 sources agree.":                                   {same(extent), same(extent), same(extent)},
		"True of the work, by 2 of 3 records of other editions.": {same(""), subject, subject, says(match.Related, ""), says(match.Different, "")},
		"The best of 2 differing sources: source 0, the reference record. source 1 comes close with another value.": {same(extent), same("300 ## $a 353 p.")},
		"2 of 3 sources agree.": {same(copied + noted), same("035 ## $a (OCoLC)112233\n300 ## $a 353 p." + noted), same(extent)},
	} {
		if got := proposed(columns...)[0].Reason; got != reason {
			t.Errorf("reason = %q, want %q", got, reason)
		}
	}
}

func TestTheCataloguingSourceComesWithTheLeader(t *testing.T) {
	want(t, proposed(same("LDR 00000nam a2200000 a 4500\n040 ## $a XxA"), same("040 ## $a XxA $b eng $e rda $d XxB")), "040 ## $a XxA")
}
