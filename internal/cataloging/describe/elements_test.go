package describe_test

import (
	"strings"
	"testing"
)

func TestSeriesConferencesClassNumbersAndSupervisors(t *testing.T) {
	const thesis = "degree=M.A.|university=Example University|"
	for _, c := range []struct{ form, cells, want string }{
		{"", "series=Mill studies|series number=volume 12", "490 0# $a Mill studies ; $v volume 12¶"},
		{"", "series=Мельницы|series romanized=Melnitsy", "490 0# $6 880-01 $a Melnitsy¶\n880 0# $6 490-01/(N $a Мельницы¶"},
		{"", "conference=Mill Forum (3rd, 1998, Portland, Me.)", "111 2# $a Mill Forum $n (3rd : $d 1998 : $c Portland, Me.)¶\n245 10"},
		{"", "conference=Mill Forum (1998)|names=Doe, Jane", "100 1# $a Doe\n711 2# $a Mill Forum $d (1998)¶"},
		{"", "class number=TJ859 .D64 1998; 621.2/1 DOE", "050 #4 $a TJ859 $b .D64 1998¶\n082 04 $a 621.2/1 $b DOE¶"},
		{"", "call number=QA76.73.G63 D66 2016; PS3545", "050 #4 $a QA76.73.G63 $b D66 2016¶\n050 #4 $a PS3545¶"},
		{"", "names=Roe, Ann (photographer); Poe, Ed (composer)", "100 1# $a Poe, Ed, $e composer. $4 cmp\n700 1# $a Roe, Ann, $e photographer. $4 pht"},
		{"thesis", thesis + "supervisor=Roe, Ann, 1950-; Poe, Ed", "700 1# $a Roe, Ann, $d 1950- $e degree supervisor. $4 dgs\n700 1# $a Poe, Ed, $e degree supervisor. $4 dgs"},
		{"thesis", thesis + "supervisor=Роу, Анна|supervisor romanized=Rou, Anna", "700 1# $6 880-01 $a Rou, Anna,\n880 1# $6 700-01/(N $a Роу, Анна,"},
	} {
		t.Run(c.cells, func(t *testing.T) { wantLines(t, sound(t, row(t, c.form, c.cells)), c.want) })
	}
	if got := strings.Join(sound(t, row(t, "", "series=none|conference=n/a|class number=-")), "\n"); got != strings.Join(sound(t, row(t, "", "note=")), "\n") {
		t.Errorf("placeholders became fields:\n%s", got)
	}
	for _, c := range []struct{ form, cells, want string }{
		{"", "series number=12", "series: Give the series"},
		{"", "conference=Mill Forum", "conference: If the item gives"},
		{"", "class number=Shelf 4", "in 099"},
		{"", "country=Georgia|language=Georgian", "taken for the American state"},
		{"thesis", thesis + "supervisor=Ann Roe", "supervisor: If Ann Roe has a surname"},
		{"thesis", thesis + "supervisor=Роу, Анна; По, Эд|supervisor romanized=Rou, Anna", "supervisor: Give as many"},
	} {
		if result, err := row(t, c.form, c.cells).Record(options); err != nil || !strings.Contains(result.String(), c.want) {
			t.Errorf("%s gave %q, %v", c.cells, result, err)
		}
	}
}

func TestGeorgiaIsToldByItsTown(t *testing.T) {
	for cells, want := range map[string]string{
		"place=Tbilisi|country=Georgia":                  "gs ",
		"place=Tʻbilisi|country=gau":                     "gs ",
		"place=Batumi, Georgia":                          "gs ",
		"place=Kvareli, Georgia|country=gs":              "gs ",
		"place=Atlanta|country=Georgia":                  "gau",
		"place=Athens, Georgia|country=United States":    "gau",
		"university=Tbilisi University|country=Georgia":  "gs ",
		"university=Savannah University|country=Georgia": "gau",
	} {
		form := "book"
		if strings.HasPrefix(cells, "university") {
			form = "thesis"
		}
		wantLines(t, sound(t, row(t, form, cells+"|degree=M.A.")), "008 200602nuuuuuuuu"+want)
	}
}
