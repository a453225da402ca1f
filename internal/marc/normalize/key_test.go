package normalize_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func TestKey(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"2 v. (313p.) : col. illus.", "2 volumes (313 pages) : colour illustrations"}: true,
		{"2d ed., rev.", "Second edition, revised"}:                                    true,
		{"Harper & Bros., ©1990", "Harper and brothers, c1990"}:                        true,
		{"Ed. 2.", "[Second edition]"}:                                                 true,
		{"v. 1-2", "v. 12"}:                                                            false,
		{"1921", "1912"}:                                                               false,
	} {
		if got := normalize.Key(pair[0]) == normalize.Key(pair[1]); got != want {
			t.Errorf("%q agree = %v", pair, got)
		}
	}
}

func TestYears(t *testing.T) {
	for date, want := range map[string][]int{
		"1921 [i.e. 1912]": {1912}, "anno M. DCCC. LXXI.": {1871}, "1367 [1948]": {1948}, "1367 H.": {1948}, "5708": {1948},
		"MCMXI [c1906]": {1911, 1906}, "[n.d.]": nil,
	} {
		if got := normalize.Years(date); !slices.Equal(got, want) {
			t.Errorf("%q: %v, want %v", date, got, want)
		}
	}
}

func TestSameName(t *testing.T) {
	const grimm = "700 1# $a Grimm, Jacob, $d 1785-1863."
	for other, want := range map[string]bool{
		"100 1# $a Grimm, J.": true, "700 1# $a Grimm, Jakob Ludwig, $d 1785- $e editor.": true,
		"700 1# $a Grimm, Wilhelm, $d 1786-1859.": false, "700 1# $a Grimm, Jacob, $d 1901-": false, grimm + " $t Märchen": false,
	} {
		if got := normalize.NameOf(marc.MustParseField(grimm)).Same(normalize.NameOf(marc.MustParseField(other))); got != want {
			t.Errorf("%s: %v", other, got)
		}
	}
}
