package marc21_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A dating is a record's 008/06-17, with # for a blank, and its statements. want is empty if the dates should stay.
type dating struct{ coded, fields, want string }

func checkDates(t *testing.T, level string, cases []dating) {
	t.Helper()
	for _, c := range cases {
		fixed := "990101" + marc.Blanks(c.coded + "xx#")[:12] + strings.Repeat("|", 17) + "und d"
		r := marc.MustParse("008 " + fixed + "\n" + strings.ReplaceAll(c.fields, " // ", "\n"))
		r.Leader = marc.SetPositions(marc.BookLeader, 7, level)
		got := marc21.DatesFor(r, marc21.DatesOf(r))
		if want := marc.Blanks(cmp.Or(c.want, c.coded[:9])); string(got) != want {
			t.Errorf("%s with %s: got %q, want %q", c.coded, c.fields, got, want)
		}
		if again := marc21.DatesFor(r, got); again != got {
			t.Errorf("%s with %s: %q is corrected again, to %q", c.coded, c.fields, got, again)
		}
	}
}

func TestDatesOfBooks(t *testing.T) {
	const c = "260 ## $c "
	for name, cases := range map[string][]dating{
		"single": {
			{"s1921####", c + "1921.", ""},
			{"s1921####", c + "1912.", "s1912####"},
			{"s1921####", c + "MCMXII", "s1912####"},
			{"s1921####", c + "1921 [i.e. 1922]", "s1922####"},
			{"s1921####", c + "[n.d.]", ""},
			{"s1921####", c + "2091.", ""},
			{"nuuuuuuuu", c + "1988", "s1988####"},
			{"s1921####", c + "1930, c1928.", "t19301928"},
			{"t20112010", "264 #1 $c [2011] // 264 #4 $c ©2010", ""},
			{"e199704##", c + "April 1997.", ""},
		},
		"ranges": {
			{"s1903####", c + "1903-1927.", "m19031927"},
			{"s1927####", c + "1927-29.", "m19271929"},
			{"s1898####", c + "1898-02.", "m18981902"},
			{"m19469999", c + "1946-1949.", "m19461949"},
			{"m19151936", c + "1916-1936.", "m19161936"},
			{"m19451947", c + "1946.", ""},
			{"s1990####", c + "1990-91 [i.e. 1990]", ""},
		},
		"open": {
			{"s1970####", c + "1970-", "m19709999"},
			{"m19709999", c + "[1970-   ]", ""},
			{"m19699999", c + "1969-70-", ""},
			{"m19009999", c + "<1983-   >", ""},
			{"muuuu1980", c + "-1980.", ""},
		},
		"reprints": {
			{"r19711915", c + "1971.", ""},
			{"r19711915", c + "1915.", ""},
			{"ruuuu1898", c + "1898 [reprinted]", ""},
			{"r19801955", c + "1979.", "r19791955"},
			{"r18732010", c + "2010.", "s2010####"},
			{"s1985####", c + "1883. // 533 ## $a Microfiche. $d 1985.", ""},
		},
		"questionable": {
			{"q19561957", c + "[1956 or 1957]", ""},
			{"q19561957", c + "1957.", ""},
			{"s1957####", c + "[1956 or 7]", ""},
			{"s1900####", c + "[between 1950 and 1959]", "q19501959"},
			{"s195u####", c + "[1952?]", ""},
			{"s198u####", c + "[198-?] c1913.", ""},
			{"q18801929", c + "[before 1930]", ""},
			{"q19601969", c + "1959.", "s1959####"},
		},
		"before Christ": {
			{"b########", c + "[ca. 1850 B.C.]", ""},
			{"nuuuuuuuu", c + "1850 BCE", ""},
		},
		"other calendars": {
			{"s2001####ir#", c + "1380.", ""},
			{"s2002####ir#", c + "1380 [2001 or 2002]", ""},
			{"s1921####ua#", c + "1339 [1921]", ""},
			{"s1929####ua#", c + "1348 [1929-30]", ""},
			{"s1974####ua#", c + "1366 H., 1947 M.", "s1947####"},
			{"s1925####ua#", c + "1343-1349 [1925-30]", "m19251930"},
			{"s1948####is#", c + "5708.", ""},
			{"s1997####th#", c + "2540.", ""},
			{"s1958####np#", c + "2015.", ""},
			{"nuuuuuuuunp#", c + "2015.", ""},
			{"s2001####np#", c + "2058 [2001]", ""},
			{"s1990####np#", c + "2030 [1973]", "s1973####"},
			{"s1978####ii#", c + "1900.", ""},
		},
	} {
		t.Run(name, func(t *testing.T) { checkDates(t, "m", cases) })
	}
}

func TestDatesOfSerials(t *testing.T) {
	checkDates(t, "s", []dating{
		{"d20102010", "260 ## $c 2011.", ""},
		{"c19989999", "260 ## $c 1998-2012.", "d19982012"},
		{"c19989999", "362 1# $a Began with 1998; ceased with v. 15 (2012).", "d19982012"},
		{"c19909999", "362 0# $a 33 (April 1990)-52 (Nov. 2000)", "d19902000"},
		{"d19531963", "362 1# $a Began with 1953; ceased with 1966.", "d19531966"},
		{"d19359999", "362 0# $a No. 1 (1935)-no. 9 (1935)", "d19351935"},
		{"c20029999", "362 1# $a Began with 2022.", "c20229999"},
		{"nuuuuuuuu", "362 0# $a 1833-1992.", "d18331992"},
		{"nuuuuuuuu", "260 ## $c 2004-", "c20049999"},
		{"#########", "362 1# $a Ceased in 1985.", "duuuu1985"},
		{"c19359999", "362 0# $a 1st (fiscal year ended June 30, 1935)-", ""},
		{"c19909999", "362 0# $a Vol. 1 (1990-1991)-", ""},
		{"d19271947", "362 0# $a 1 (1927/30)-3 (1939/47)", ""},
		{"d19801994", "362 0# $a -June 1994.", ""},
		{"d19781978", "362 0# $a 1972-1978.", ""},
		{"c19729999", "362 1# $a Began in 1972; ceased in 1989; new ser., no. 1 (1990)-", ""},
		{"c19949999", "362 1# $a Print began in 1974, and ceased in 2005.", ""},
		{"d19721990", "362 0# $a Nr. 1 (1953)-66 (1972)", "d19531972"},
		{"c19769999", "362 0# $a No. 1801 (Sept. 1976)-", ""},
		{"c196u9999", "260 ## $c [between 1960 and 1969]", ""},
	})
}

func TestCountryFor(t *testing.T) {
	for _, c := range []struct{ coded, places, want string }{
		{"nyu", "$a London :", "enk"},
		{"ir ", "$a [Baghdād] :", "iq "},
		{"nyu", "$a London ; $a New York :", "nyu"},
		{"onc", "$a London, Ont. :", "onc"},
		{"xxu", "$a Boston :", "xxu"},
		{"xx ", "$a Boston :", "xx "},
		{"vtu", "$a Boston ; $a Rutland :", "vtu"},
		{"nyu", "$b Weir Press", "nyu"},
	} {
		if got := marc21.CountryFor(marc.MustParse("260 ## "+c.places), c.coded); got != c.want {
			t.Errorf("%q with %s: got %q, want %q", c.coded, c.places, got, c.want)
		}
	}
}
