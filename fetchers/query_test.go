package fetchers_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestWordsAreFewAndHaveALetterOrDigit(t *testing.T) {
	if got := fetchers.Words("Moby\x00Dick : or, 2 --"); !slices.Equal(got, []string{"Moby", "Dick", "or,", "2"}) {
		t.Errorf("got %q", got)
	}
	if got := fetchers.Words(strings.Repeat("whale ", 500)); len(got) != 16 {
		t.Errorf("got %d words", len(got))
	}
}

func TestAHitShowsNoMarksOfFiling(t *testing.T) {
	r := marc.MustParse("100 1# $a Arnim, Achim \u0098von\u009c\n245 10 $a \u0098Die\u009c Kronenwächter")
	if hit := fetchers.HitOf(fetchers.Record{MARC: r}); hit.Title != "Die Kronenwächter" || hit.Author != "Arnim, Achim von" {
		t.Errorf("got %q by %q", hit.Title, hit.Author)
	}
}
