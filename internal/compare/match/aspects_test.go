package match_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// Each case gives all that two records say, and a feature that they have. With ! they must not have it.
func TestAspects(t *testing.T) {
	const part = "LDR 00000naa a2200000 i 4500\n245 10 $a Medea\n260 ## $a London\n773 0# $t Tragedies $w (OCoLC)112233"
	fixed := func(dates, language string) string {
		return "008 750101" + dates + "enk           000 0 " + language + " d"
	}
	for _, c := range []struct{ a, b, want string }{
		{"245 10 $a The tide mills", "245 10 $a Tide-mills.", "title-same"},
		{"245 10 $a Tide mills : $b a history", "245 10 $a Tide mills", "title-shortened"},
		{"245 10 $a Tide mills : $b a history", "245 10 $a Tide mills : $b some drawings", "title-proper-same"},
		{"245 10 $a Tide mills", "245 10 $a Tide mills and windmills along the eastern coast", "title-begins"},
		{"245 10 $a Tide mills", "245 10 $a Moulins de marée\n246 31 $a Tide mills", "title-variant"},
		{"245 10 $a Old tide mills of Essex", "245 10 $a Old tide mills of Kent", "title-words-differ"},
		{"245 10 $a Tide mills", "245 10 $a Cookery", "title-different"},
		{"245 10 $a Report for 1975", "245 10 $a Report for 1976", "title-numbers-differ"},
		{"245 10 $a Report for 1975-76", "245 10 $a Report for 1975-1976", "!title-numbers-differ"},
		{"245 10 $a Works. $p Poems", "245 10 $a Works. $p Letters", "parts-differ"},
		{"245 10 $a Works. $p Poems", "245 10 $a Works", "part-against-whole"},
		{"245 10 $a Gezeitenmühlen", "245 10 $a Gezeiten-Muehlen", "title-same"},
		{"245 10 $a Mills : $b Essex", "245 10 $a Mills. $p Essex", "title-same"},
		{"245 10 $a Annual report", "245 10 $a Annual report", "title-common"},
		{"245 10 $a Tide mills of Woodbridge and Thorrington", "245 10 $a Tide mills of Woodbridge and Thorrington", "title-rare"},
		{part, "245 10 $a Tragedies", "title-same"},
		{part, "035 ## $a (OCoLC)112233", "linked-as-host"},

		{"100 1# $a Grimm, Jacob", "100 1# $a Grimm, J.", "name-same"},
		{"100 1# $a Grimm, Jacob", "700 1# $a Grimm, Jacob", "name-shared"},
		{"100 1# $a Grimm, Jacob", "245 00 $a Tales / $c told by Grimm", "name-shared"},
		{"710 2# $a Example Agency", "710 2# $a Example Agency.", "body-shared"},
		{"100 1# $a Grimm, Jacob", "100 1# $a Perrault, Charles", "names-differ"},

		{"260 ## $c 1921.", fixed("s1921    ", "eng"), "date-same"},
		{"260 ## $c 1925.", fixed("s192u    ", "eng"), "date-within"},
		{"260 ## $c 1925.", fixed("m19211929", "eng"), "date-within"},
		{"260 ## $c 1930, c1921.", "260 ## $c 1921.", "date-shared"},
		{"260 ## $c 1930.\n" + fixed("s1921    ", "eng"), "260 ## $c 1921.", "date-shared"},
		{"260 ## $c 1922.", "260 ## $c 1921.", "date-near"},
		{"260 ## $c [1922?]", "260 ## $c 1921.", "date-within"},
		{"260 ## $c 1330 H. [1911]", "260 ## $c 1330 [1912]", "date-same"},
		{"260 ## $c 1923.", "260 ## $c 1921.", "dates-differ"},

		{"260 ## $a Lipsiae", "264 #1 $a Leipzig, Germany", "place-same"},
		{"260 ## $a London ; $a New York", "260 ## $a New York", "place-shared"},
		{"260 ## $a Salem, Mass.", "260 ## $a Lynn, Mass.", "places-differ"},
		{"260 ## $b Harper & Bros.", "260 ## $b Harper", "publisher-same"},
		{"260 ## $b Cambridge University Press", "260 ## $b Camb. Univ. Pr.", "publisher-same"},
		{"260 ## $b Putnam", "260 ## $b Putman", "publisher-same"},
		{"260 ## $b [Verlag nicht ermittelbar]", "260 ## $b Putnam", "!publishers-differ"},
		{"260 ## $b Printed by Clowes", "260 ## $b Murray", "printer-or-publisher"},
		{"502 ## $a Thesis\n300 ## $a 40 p.", "260 ## $b Droz\n300 ## $a 390 p.", "thesis-against-trade"},
		{"260 ## $b Heinemann ; $b Putnam", "260 ## $b Putnam", "publisher-shared"},
		{"260 ## $b Heinemann", "260 ## $b Putnam", "publishers-differ"},

		{"250 ## $a Zweite Auflage", "250 ## $a 2nd ed.", "edition-same"},
		{"250 ## $a 3rd ed.", "250 ## $a 2nd ed.", "editions-differ"},
		{"250 ## $a 2nd ed.", "", "edition-on-one"},
		{"250 ## $a 1st ed.", "", "!edition-on-one"},

		{"300 ## $a xii, 535 p.", "300 ## $a 1 online resource (535 pages)", "pages-same"},
		{"300 ## $a 535 p.", "300 ## $a 537 p.", "pages-near"},
		{"300 ## $a 535 p.", "300 ## $a 500 p.", "pages-differ"},
		{"300 ## $a 535 p.", "300 ## $a 353 p.", "pages-far-apart"},
		{"300 ## $a 1,248 pages", "300 ## $a 1248 S.", "pages-same"},
		{"300 ## $a p. 51-72", "300 ## $a 22 p.", "pages-same"},
		{"300 ## $a 39l p.", "300 ## $a 391 p.", "pages-same"},
		{"300 ## $a 9 Bände", "300 ## $a 9 vol.", "volumes-same"},
		{"300 ## $a DVDs (season 1-)", "300 ## $a 2 DVDs (362 min.)", "set-against-volume"},
		{"300 ## $a 3 v. in 1", "300 ## $a 3 volumes", "volumes-same"},
		{"300 ## $a 3 v.", "300 ## $a 535 p.", "set-against-volume"},
		{"300 ## $a 3 v.", "300 ## $a 4 v.", "volumes-differ"},
		{"300 ## $c 18 cm.", "300 ## $c 19 cm", "height-same"},
		{"300 ## $c 18 cm.", "300 ## $c 24 cm", "heights-differ"},

		{"490 0# $a Bulletin ; $v no. 12", "830 #0 $a Bulletin ; $v XII", "series-same"},
		{"490 0# $a Bulletin ; $v 12", "490 0# $a Bulletin ; $v 13", "series-numbers-differ"},
		{"490 0# $a Bulletin ; $v 12", "490 0# $a Classics ; $v 13", "!series-numbers-differ"},
		{"086 0# $a A 1.2:3", "086 0# $a A1.2:3", "document-same"},
		{"086 0# $a A 1.2:3", "086 0# $a A 1.2:4", "documents-differ"},

		{fixed("s1921    ", "eng"), fixed("s1921    ", "fre"), "languages-differ"},
		{fixed("s1921    ", "eng"), fixed("s1921    ", "und"), "!languages-differ"},
		{"LDR 00000nas a2200000 i 4500", "", "levels-differ"},
		{"LDR 00000nem a2200000 i 4500", "", "kinds-differ"},
		{"020 ## $a 0123400058", "020 ## $z 0123400058", "isbn-cancelled"},
		{"086 0# $a A 1.2:3", "086 0# $a A 1.2:4 $z A 1.2:3", "document-corrected"},
		{"020 ## $a 0123400058", "020 ## $a 9780123400055", "isbn-same"},
		{"020 ## $a 0123400058", "020 ## $a 0123400066", "isbns-differ"},
	} {
		feature, lacks := strings.CutPrefix(c.want, "!")
		if _, known := match.Priors().Weights[match.Feature(feature)]; !known {
			t.Fatalf("there is no feature %q", feature)
		}
		a, b := traits(c.a), traits(c.b)
		for _, got := range [][]match.Feature{match.Examine(a, b).Features(), match.Examine(b, a).Features()} {
			if slices.Contains(got, match.Feature(feature)) == lacks {
				t.Errorf("%q against %q: %v, want %s", c.a, c.b, got, c.want)
			}
		}
	}
}

func TestOneTitleWithoutAnAuthorIsOneWork(t *testing.T) {
	const beowulf = "245 00 $a Beowulf\n260 ## $a London : $b Dent, $c 1913."
	if got := match.Compare(traits(beowulf), traits(beowulf, "1913", "1950", "Dent", "Harrap")); got.Verdict != match.Related {
		t.Errorf("got %+v", got)
	}
}
