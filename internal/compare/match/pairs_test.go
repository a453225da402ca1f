package match_test

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

func TestPairs(t *testing.T) {
	book, scan := traits(opera), traits(opera, "xii, 535 p.", "1 online resource (535 pages)")
	reprint, report := traits(opera, "1921", "1963"), traits(study)
	// It shares the ISBN, so blocking makes it a candidate.
	unrelated := traits(opera, "Libanii opera : $b orationes", "Cooking for one", "Libanius", "Smith")
	file := []*match.Traits{book, report, reprint, scan, unrelated, report}
	others := []*match.Traits{report, book}

	for name, c := range map[string]struct {
		pairs iter.Seq[match.Pair]
		want  []string
	}{
		"within":               {match.Shipped().PairsWithin(file, false), []string{"0 3 other-format", "1 5 same"}},
		"within, and related":  {match.Shipped().PairsWithin(file, true), []string{"0 2 related", "0 3 other-format", "2 3 related", "1 5 same"}},
		"between":              {match.Shipped().PairsBetween(others, file, false), []string{"0 1 same", "0 5 same", "1 0 same", "1 3 other-format"}},
		"between, and related": {match.Shipped().PairsBetween(others[1:], file, true), []string{"0 0 same", "0 2 related", "0 3 other-format"}},
		"by position":          {match.Shipped().PairsByPosition(others, file[1:3]), []string{"0 0 same", "1 1 related"}},
		"by position, unlike":  {match.Shipped().PairsByPosition(others[:1], file[:1]), []string{"0 0 different"}},
		"no records":           {match.Shipped().PairsBetween(others, nil, true), nil},
	} {
		var got []string
		for pair := range c.pairs {
			got = append(got, fmt.Sprint(pair.Left, pair.Right, " ", pair.Verdict))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestReasonsNameTheLeftRecordFirst(t *testing.T) {
	file := []*match.Traits{traits(opera), traits(opera, "1921", "1963")}
	want := match.Compare(file[0], file[1]).Reasons
	for _, pairs := range []iter.Seq[match.Pair]{match.Shipped().PairsWithin(file, true), match.Shipped().PairsBetween(file[:1], file[1:], true)} {
		if got := slices.Collect(pairs); len(got) != 1 || !slices.Equal(got[0].Reasons, want) {
			t.Errorf("got %v, want one pair with the reasons %q", got, want)
		}
	}
}

func TestPairsOfALongFileStayInOrder(t *testing.T) {
	file := slices.Repeat([]*match.Traits{traits(study)}, 1001)
	next := 0
	for pair := range match.Shipped().PairsByPosition(file, file) {
		if pair.Left != next {
			t.Fatalf("got pair %d, want %d", pair.Left, next)
		}
		next++
	}
	if next != len(file) {
		t.Errorf("got %d pairs, want %d", next, len(file))
	}
}
