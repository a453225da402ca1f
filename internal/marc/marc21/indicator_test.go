package marc21_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func TestNonfiling(t *testing.T) {
	for _, c := range []struct {
		title, language string
		want            int
	}{
		{"The village", "eng", 4}, {`"The 'Tempest'"`, "eng", 6}, {"Theory", "eng", 0}, {"Die Blechtrommel", "ger", 4},
		{"Die broke", "eng", 0}, {"L'été", "fre", 2}, {"L’été", "fre", 2}, {"A la recherche", "fre", 0}, {"A B C of reading", "eng", 0},
		{"De bello Gallico", "lat", 0}, {"al-ʻAqīdah", "ara", 4}, {"Hē kainē diathēkē", "grc", 4}, {"'t Kofschip", "dut", 3}, {"The", "eng", 0},
	} {
		if got := marc21.Nonfiling(c.title, c.language); got != c.want {
			t.Errorf("%q in %s: %d, want %d", c.title, c.language, got, c.want)
		}
	}
}

func TestCountThatIsRightInAnotherLanguageStands(t *testing.T) {
	for line, want := range map[string]rune{"245 14 $a Les misérables": '4', "245 10 $a The idiot": '4', "245 14 $a Opera omnia": '0'} {
		if got := marc21.NonfilingOf(marc.MustParseField(line), "eng"); got != want {
			t.Errorf("%s: %c, want %c", line, got, want)
		}
	}
}

func TestWithCurrentIndicators(t *testing.T) {
	for line, want := range map[string]string{
		"100 20 $a Day Lewis, C.": "1 ", "260 0# $a London": "  ", "650 ## $a Rome": " 4", "655 ## $a Maps $2 lcgft": " 7",
		"740 #1 $a The end": "4 ", "700 12 $a Zola, E.": "12", "945 xy $a Local": "xy",
	} {
		if f := marc21.WithCurrentIndicators(marc.MustParseField(line), "eng"); string([]rune{f.Ind1, f.Ind2}) != want {
			t.Errorf("%s became %s", line, f)
		}
	}
}
