package merge_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/merge"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestAColumnIsApartInTheRowsThatItDoesNotSpeakFor(t *testing.T) {
	var columns []grid.Column
	for _, verdict := range []match.Verdict{match.Same, match.OtherFormat, match.Related, match.Different} {
		record := marc.MustParse("260 ## $a London\n300 ## $a 476 p.\n650 #0 $a Courtship.")
		columns = append(columns, grid.Column{ID: string(verdict), Record: record, Overruled: true, Result: match.Result{Verdict: verdict}})
	}
	g := grid.Build(columns, grid.Aligned, match.Shipped())
	merge.DefaultRules().SetApart(g)
	got := map[string][]int{}
	for _, row := range g.Rows[1:] {
		got[row.Tag] = row.Apart
		if row.Values[0].Count != len(columns) {
			t.Errorf("%s counts %d columns", row.Tag, row.Values[0].Count)
		}
	}
	if diff := cmp.Diff(map[string][]int{"260": {2, 3}, "300": {1, 2, 3}, "650": {3}}, got); diff != "" {
		t.Error(diff)
	}
}
