package match_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

func TestIndexFindsAMisspeltTitleButNotEverything(t *testing.T) {
	var index match.Index
	index.Add(traits(study))
	index.Add(traits(opera, "020 ##", "500 ##"))
	if got := index.Candidates(traits(opera, "Libanii", "Libanij")); !slices.Equal(got, []int32{1}) {
		t.Errorf("candidates = %v", got)
	}
}

func TestACrowdedKeyIsRefined(t *testing.T) {
	const reports = 600
	report := func(i int, changes ...string) *match.Traits {
		return traits(fmt.Sprintf("245 00 $a Annual report.\n260 ## $c %d.\n300 ## $a %d p.", 1900+i%3, 20+i), changes...)
	}
	var index match.Index
	for i := range reports {
		index.Add(report(i))
	}
	for i := range reports {
		if got := index.Candidates(report(i)); !slices.Contains(got, int32(i)) || len(got) > reports/4 {
			t.Fatalf("report %d has the candidates %v", i, got)
		}
	}
}
