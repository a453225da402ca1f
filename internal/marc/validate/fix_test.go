package validate_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

func TestFixedMakesOnlyCertainFixes(t *testing.T) {
	const guesses = " // 260 ## $a Paris : $b Weir, $c 1990. // 650 ## $a Salt. // 852 ## $a Main $b"
	before := book("041 0# $a engfre $b // 100 20 $a Marlow, Edith. // 245 00 $a The salt road. // 500 ## $a" + guesses)
	kept := before.Clone()
	got, fixed := validate.Fixed(before, func(f marc.Field) bool { return f.Is("852") })
	if want := book("041 0# $a eng $a fre // 100 1# $a Marlow, Edith. // 245 04 $a The salt road." + guesses); !got.Equal(want) || len(fixed) != 6 || !before.Equal(kept) {
		t.Errorf("after %d fixes:\n%v\nwant\n%v", len(fixed), got, want)
	}
	if again, fixed := validate.Fixed(got, func(f marc.Field) bool { return f.Is("852") }); again != got || fixed != nil {
		t.Errorf("a second time it fixes %v", fixed)
	}
}

func TestATitleInCapitalsIsFound(t *testing.T) {
	for title, want := range map[string]int{"THE SALT ROAD.": 1, "COVID-19.": 0, "NASA and salt.": 0, "塩の道": 0} {
		count := 0
		for _, f := range validate.Record(book("245 00 $a " + title)) {
			if f.Rule == "title-capitals" {
				count++
			}
		}
		if count != want {
			t.Errorf("%s: %d findings", title, count)
		}
	}
}
