package grid_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestWhichDifferingFieldsShareARow(t *testing.T) {
	for _, c := range []struct {
		a, b  string
		share bool
	}{
		{"020 ## $a 0123400058 (pbk.)", "020 ## $a 9780123400055", true},
		{"020 ## $a 0123400058", "020 ## $a 0123400066", false},
		{"100 1# $a Marsh, Ann", "110 2# $a Mill Society", true},
		{"700 1# $a Marsh, Ann", "700 1# $a Marsh, Ann Elizabeth, $d 1850-", true},
		{"700 1# $a Marsh, Ann", "700 12 $a Marsh, Ann. $t Poems", false},
		{"710 2# $a Mill Society. $b Essex Branch", "710 2# $a Mill Society. $b Kent Branch", false},
		{"264 #4 $c ©1921", "264 #4 $c ©1922", true},
		{"264 #4 $c ©1921", "264 #2 $a London", false},
		{"500 ## $a Translated from the second German edition.", "500 ## $a Translated from the second German printing of 1880.", true},
		{"500 ## $a Has a map.", "500 ## $a Has an index.", false},
		{"600 10 $a Marsh, Ann, $d 1850-", "600 10 $a Marsh, Ann, $d 1850-1921.", true},
		{"650 #0 $a Mills", "650 #0 $a Mills $x History", false},
		{"856 40 $u https://example.org/1", "856 41 $3 Scan $u https://example.org/1", true},
		{"856 40 $u https://example.org/1", "856 40 $u https://example.org/2", false},
	} {
		const leaderAndOne = 2
		if rows := build(grid.Aligned, c.a, c.b).Rows; (len(rows) == leaderAndOne) != c.share {
			t.Errorf("%q and %q make %d rows", c.a, c.b, len(rows)-1)
		}
	}
}

func TestControlFieldsAgreeOnWhatDescribesTheItem(t *testing.T) {
	const fixed = "s1903    gw            000 0 grc "
	records := []string{"008 750101" + fixed + "d", "008 990909" + fixed + "c"}
	if values := build(grid.Aligned, records...).Rows[1].Values; len(values) != 1 {
		t.Errorf("aligned: %+v", values)
	}
	if values := build(grid.Exact, records...).Rows[1].Values; len(values) != 2 || !strings.HasPrefix(values[0].Text, "750101") {
		t.Errorf("exact: %+v", values)
	}
}

func TestPartsOfARow(t *testing.T) {
	counts := func(row grid.Row, keys ...string) (got []int) {
		for _, p := range row.Parts {
			if len(keys) == 0 || p.Key == keys[0] {
				got = append(got, p.Values[0].Count)
			}
		}
		return got
	}
	g := build(grid.Aligned, "245 10 $6 880-01 $a Opera $c Libanius", "245 10 $a Opera.")
	if diff := cmp.Diff([]int{2, 1}, counts(g.Rows[1])); diff != "" {
		t.Errorf("$a and $c, each once and without $6: %s", diff)
	}
	const fixed = "\n008 750101s1903    gw            000 0 grc d"
	g = build(grid.Aligned, fixed, "LDR 00000nem a2200000 i 4500"+fixed)
	if language, form := counts(g.Rows[1], "35-37"), counts(g.Rows[1], "33"); language[0] != 2 || form[0] != 1 {
		t.Errorf("a map votes %v on the language and %v on a book's literary form", language, form)
	}
}

func TestWhichRecordsAreCopies(t *testing.T) {
	const (
		fields = "100 0# $a Libanius.\n245 10 $a Opera\n260 ## $c 1903\n300 ## $a 535 p.\n"
		number = "035 ## $a (OCoLC)112233\n"
		made   = "008 750101s1903    gw            000 0 grc d\n040 ## $a XxA\n"
		more   = "130 0# $a Works\n650 #0 $a Oratory"
	)
	for name, c := range map[string]struct {
		a, b string
		copy bool
	}{
		"the same throughout":      {fields, fields, true},
		"too sparse to tell":       {"245 10 $a Opera", "245 10 $a Opera", false},
		"alike, of unknown origin": {fields + more, fields, false},
		"enriched, of one number":  {number + fields + more, number + fields, true},
		"enriched, of one maker":   {made + fields, made + fields + more, true},
	} {
		if got := build(grid.Aligned, c.a, c.b).Columns[1].CopyOf; (got == "0") != c.copy {
			t.Errorf("%s: copy of %q", name, got)
		}
	}
}

func TestTheExactRowOfAFieldFromElsewhere(t *testing.T) {
	g := build(grid.Exact, "245 10 $a Opera")
	if g.RowFor(marc.MustParseField("245 10 $a Opera")) != &g.Rows[1] || g.RowFor(marc.MustParseField("245 10 $a Opera.")) != nil {
		t.Error("only the very text has a row")
	}
}
