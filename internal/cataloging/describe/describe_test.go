package describe_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

var options = describe.Options{Institution: finalize.Institution{Code: "XxU", Language: "eng"}, Today: time.Date(2020, 6, 2, 0, 0, 0, 0, time.UTC), NoteIn500: true}

// row reads cells written as "column=value|...", over those of a small sound book.
func row(t *testing.T, form, cells string) describe.Description {
	t.Helper()
	values := map[string]string{"title": "Tide mills", "language": "English", "dimensions": "21", "keywords": "Mills"}
	for cell := range strings.SplitSeq(cells, "|") {
		column, value, _ := strings.Cut(cell, "=")
		values[column] = value
	}
	var head, line string
	for column, value := range values {
		head, line = head+column+"\t", line+value+"\t"
	}
	f, err := describe.FormNamed(form)
	if err != nil {
		t.Fatal(err)
	}
	rows, _, err := f.ReadSheet([]byte(head+"\n"+line), "sheet", nil, sheet.Choices{})
	if err != nil {
		t.Fatal(err)
	}
	return rows[0].Description
}

// sound makes a record that must have nothing wrong with it, by the form's rules or MARC's.
func sound(t *testing.T, d describe.Description) []string {
	t.Helper()
	result, err := d.Record(options)
	if err != nil || len(result.Remarks) > 0 {
		t.Fatal(err, result)
	}
	if findings := validate.Record(result.Record); len(findings) > 0 {
		t.Errorf("%+v in\n%s", findings, result.Record)
	}
	return strings.Split(result.Record.String(), "\n")
}

func wantLines(t *testing.T, got []string, want string) {
	t.Helper()
	for start := range strings.SplitSeq(want, "\n") {
		if start = strings.TrimLeft(start, "\t"); !slices.ContainsFunc(got, func(line string) bool { return strings.HasPrefix(line+"¶", start) }) {
			t.Errorf("no line starts with %q in\n%s", start, strings.Join(got, "\n"))
		}
	}
}

func TestEveryElementOfABook(t *testing.T) {
	got := sound(t, row(t, "", "title=The tide mill|subtitle=a story|responsibility=by Jane Doe ; pictures by Ann Roe|isbn=978-0-306-40615-7 (paperback)|edition=Second edition|"+
		"names=Roe, Ann (Illustrator); Doe, Jane, 1950- (author)|publisher=Weir Press|place=Portland|country=Maine|date=2013|copyright=© 2012|"+
		"pages=xiv, 38 p.|dimensions=20.2 cm|literature=novel|illustrations=Yes|keywords=Mills; Tides|note=Look at the series"))
	want := marc.MustParse(`
		LDR 00000nam a22000007i 4500
		008 200602t20132012meua          000 f eng d
		020 ## $a 9780306406157 $q paperback
		040 ## $a XxU $b eng $e rda $c XxU
		100 1# $a Doe, Jane, $d 1950- $e author. $4 aut
		245 14 $a The tide mill : $b a story / $c by Jane Doe ; pictures by Ann Roe.
		250 ## $a Second edition.
		264 #1 $a Portland : $b Weir Press, $c 2013.
		264 #4 $c ©2012
		300 ## $a xiv, 38 pages : $b illustrations ; $c 21 cm
		336 ## $a text $b txt $2 rdacontent
		337 ## $a unmediated $b n $2 rdamedia
		338 ## $a volume $b nc $2 rdacarrier
		500 ## $a Look at the series.
		653 ## $a Mills
		653 ## $a Tides
		700 1# $a Roe, Ann, $e illustrator. $4 ill`)
	if diff := cmp.Diff(strings.Split(want.String(), "\n"), got); diff != "" {
		t.Error(diff)
	}
}

// The first eight are the system errors in table 3 of Han and others, "Making Metadata Maker" (2016).
func TestMapping(t *testing.T) {
	for _, c := range []struct{ name, cells, want string }{
		{"both dates are coded when they are the same", "date=2012|copyright=2012", "008 200602t20122012"},
		{"diacritics are kept", "title=Kitāb al-ṭawāḥi\u0304n|place=Łódź", "245 00 $a Kitāb al-ṭawāḥi\u0304n.\n264 #1 $a Łódź :"},
		{"100 is punctuated, with its role in $e", "names=Doe, J. R.", "100 1# $a Doe, J. R., $e author. $4 aut¶"},
		{"articles do not file", "title=L'été|language=fr", "245 02 "},
		{"what is unlisted is not identified", "place=unlisted|publisher=Unlisted|date=unlisted",
			"264 #1 $a [Place of publication not identified] : $b [publisher not identified], $c [date of publication not identified]¶\n008 200602nuuuuuuuuxx "},
		{"a copyright date implies one of publication", "copyright=2012|place=Rye|publisher=Weir", "264 #1 $a Rye : $b Weir, $c [2012]¶\n008 200602t20122012"},
		{"unpaged", "pages=Unpaged", "300 ## $a 1 volume (unpaged) ; $c 21 cm"},
		{"700 has the indicators of its name", "names=Doe, Jane (editor); Hergé (trl)", "700 1# $a Doe, Jane, $e editor. $4 edt\n700 0# $a Hergé, $e translator.\n245 00 "},

		{"German", "title=Eine Mühle|language=German", "245 05 "},
		{"Italian", "title=Gli anni|language=ita", "245 04 "},
		{"Spanish", "title=¿El molino?|language=Spanish", "245 04 $a ¿El molino?¶"},
		{"an article of another language files", "title=Die young", "245 00 "},
		{"an artist is the main entry without an author", "names=Roe, Ann (contributor); Doe, Jane (artist)", "100 1# $a Doe, Jane, $e artist."},
		{"an organisation issues", "organisation=Weir Society. Mills Section|names=Doe, Jane", "100 1# $a Doe, Jane,\n710 2# $a Weir Society. $b Mills Section, $e issuing body. $4 isb¶"},
		{"a government is an author", "organizations=Maine. Dept. of Mills (author)", "110 1# $a Maine. $b Dept. of Mills, $e author. $4 aut¶\n245 10 "},
		{"not every stop parts a body", "organizations=St. Anne's Mill Co. (Rye. East)", "710 2# $a St. Anne's Mill Co. (Rye. East), $e issuing body."},
		{"who it is by, without a subtitle", "byline=Jane Doe", "245 00 $a Tide mills / $c Jane Doe.¶"},
		{"initials are no role", "names=Doe, J. (Jane)", "100 1# $a Doe, J. (Jane), $e author."},
		{"typed punctuation is not doubled", "title=Mills :|subtitle=a list.|place=Rye,", "245 00 $a Mills : $b a list.¶\n264 #1 $a Rye : $b"},
		{"a set", "volumes=3|date=1901–1905", "300 ## $a 3 volumes ;\n008 200602m19011905"},
		{"a guess", "date=ca. 1920", "264 #1 $a [Place of publication not identified] : $b [publisher not identified], $c [1920?]¶\n008 200602s1920    "},
		{"Roman figures", "date=MDCCCXC", "008 200602s1890"},
		{"a spreadsheet's date", "date=2012-05-01", "008 200602s2012    "},
		{"whole numbers with a point", "date=2012.0|isbn=9780306406157.0|pages=38.0", "008 200602s2012\n020 ## $a 9780306406157¶\n300 ## $a 38 pages"},
		{"several languages and places", "language=English; Welsh|place=London; Cardiff", "041 ## $a eng $a wel\n264 #1 $a London ; $a Cardiff : $b"},
		{"millimetres", "dimensions=205 x 290 mm", "300 ## $a 1 volume ; $c 21 x 29 cm"},
		{"inches", "dimensions=8.5 x 11 in.", "300 ## $a 1 volume ; $c 22 x 28 cm"},
		{"an oblong book", "dimensions=20 x 29,5", "300 ## $a 1 volume ; $c 20 x 30 cm"},
		{"a usual width is not told", "dimensions=21x14", "300 ## $a 1 volume ; $c 21 cm"},
		{"ISBNs", "isbn=ISBN 0-8044-2957-x; 306406152", "020 ## $a 080442957X\n020 ## $a 0306406152"},
		{"the place names the state", "place=Albany, New York|country=U.S.A.", "008 200602nuuuuuuuunyu"},
		{"a postal abbreviation", "place=Omaha, NE|country=USA", "008 200602nuuuuuuuunbu"},
		{"a state cut short", "place=Boston, Mass.|country=USA", "008 200602nuuuuuuuumau"},
		{"words for nothing", "subtitle=n/a|isbn=none|place=[S.l.]|publisher=Unknown|date=n.d.|volumes=-",
			"245 00 $a Tide mills.¶\n264 #1 $a [Place of publication not identified] : $b [publisher not identified], $c [date of"},
		{"a title is never a word for nothing", "title=Unknown", "245 00 $a Unknown."},
		{"two roles", "names=Doe, Jane (illustrator and author)", "100 1# $a Doe, Jane, $e illustrator, $e author. $4 ill $4 aut¶"},
		{"a decade", "date=1990s|place=Rye|publisher=Weir", "264 #1 $a Rye : $b Weir, $c [between 1990 and 1999]¶\n008 200602q19901999"},
		{"about so many pages", "pages=ca. 300 p.", "300 ## $a approximately 300 pages ;"},
		{"pages that were counted", "pages=[32] p.", "300 ## $a 32 unnumbered pages ;"},
		{"leaves", "pages=iv, 45 leaves", "300 ## $a iv, 45 leaves ;"},
		{"Arabic figures and comma", "pages=١٥٠|dimensions=۲۰|names=علان، فلان", "300 ## $a 150 pages ; $c 20 cm\n100 1# "},
		{"everyday answers", "literature=Non-fiction|illustrations=ill.", "008 200602nuuuuuuuuxx a          000 0"},
		{"a country by its code", "country=GW", "008 200602nuuuuuuuugw "},
		{"another script", "title=Мельницы|title romanized=Melʹnit︠s︡y|language=Russian", "245 00 $6 880-01 $a Melʹnit︠s︡y.\n880 00 $6 245-01/(N $a Мельницы."},
		{"another script alone", "title=الطواحين|language=Arabic", "245 00 $a الطواحين."},
	} {
		t.Run(c.name, func(t *testing.T) { wantLines(t, sound(t, row(t, "", c.cells)), c.want) })
	}
}

// Those with a warning, and the ISBN and the state, are user errors in table 4 of the same paper.
func TestRemarks(t *testing.T) {
	for cells, want := range map[string]string{
		"title=|subtitle=x":                         "title: This is required.",
		"dimensions=unlisted":                       "dimensions: This is required. Give it, as in “21”.",
		"language=Elvish":                           `language: "Elvish" is not a language`,
		"country=Atlantis":                          `country: "Atlantis" is not a country`,
		"isbn=978-0-306-40615-8":                    "isbn: The check digit",
		"isbn=12345":                                "isbn: An ISBN has 10 or 13 digits",
		"isbn=9.78031E+12":                          "isbn: The spreadsheet has rounded it",
		"names=Doe, Jane (cook)":                    `names: The role "cook" is not one of author, artist,`,
		"date=soon":                                 "date: Give a year",
		"date=©1990":                                "date: A year after © is the copyright date",
		"date=c1990":                                "warning date: c1990 is taken for the copyright date",
		"place=Jackson, Miss.|country=USA":          "warning country: Choose the state",
		"date=c1990|copyright=1990":                 "warning date: c1990 is taken for the copyright date",
		"date=2090":                                 "date: 2090 is still to come",
		"date=1990-1980":                            "date: The second year is before the first",
		"pages=many":                                "pages: Give the last number",
		"dimensions=tall":                           "dimensions: Give the height in centimetres",
		"literature=maybe":                          `literature: "maybe" is not one of No, Novel`,
		"note=" + strings.Repeat("x", 2001):         "note: This has more than 2000",
		"place=Oakland|country=United States":       "warning country: Choose the state",
		"place=Toronto, Ontario|country=England":    "warning country: The place of publication says Ontario",
		"title=Мельницы":                            "warning language: The title is in Cyrillic",
		"title=Das Rad":                             "warning language: The title looks German",
		"title=Mills Of The Coast":                  "warning title: Give a capital only",
		"title=TIDE MILLS":                          "warning title: Give a capital only",
		"title=Moulins|language=fre|edition=2nd ed": "warning edition: Is it in English",
		"names=Jane Doe":                            "warning names: If Jane Doe has a surname",
		"names=Weir Society":                        "warning names: Weir Society looks like an organisation",
		"keywords=" + strings.Repeat("x", 2001):     "keywords: This has more than 2000",
		"dimensions=210":                            "warning dimensions: That is very tall",
	} {
		result, err := row(t, "", cells).Record(options)
		got := result.String()
		if len(result.Errors()) == 0 {
			got = "warning " + got
		}
		if err != nil || len(result.Remarks) != 1 || !strings.HasPrefix(got, want) {
			t.Errorf("%.40s: got %v %+v, want %s", cells, err, result.Remarks, want)
		}
	}
}

func TestAPersonMustAnswerEveryQuestion(t *testing.T) {
	d, inPerson := row(t, "", "place=Oakland|country=xxu|date=1990"), options
	d.Unlisted, inPerson.InPerson = []string{"subtitle", "isbn", "edition", "names", "copyright"}, true
	result, _ := d.Record(inPerson)
	want := "publisher: Give this, or tick Unlisted if the item has none. country: Choose the state, province or nation that Oakland is in. pages: Give the number, or tick Unpaged."
	if got := result.String(); got != want || len(result.Errors()) != 3 {
		t.Errorf("got %s", got)
	}
}

func TestHeadingsThatWereSuggested(t *testing.T) {
	d := row(t, "", "title=Mills")
	for i, h := range []authority.Heading{
		{Kind: authority.Topic, Label: "Mills--Law and legislation"}, {Kind: authority.Place, Label: "Maine--Portland"}, {Kind: authority.Form, Label: "Maps"},
		{Kind: authority.Person, Label: "Doe, Jane, 1900-1980"}, {Kind: authority.Body, Label: "Weir Society"}, {Kind: authority.Event, Label: "Great Flood (1927)"},
		{Kind: authority.Period, Label: "1900-1999"}, {Kind: authority.Title, Label: "Domesday book", Field: new(marc.MustParseField("130 #0 $a Domesday book"))},
	} {
		h.Scheme, h.URI = authority.FAST, "http://id.worldcat.org/fast/"+string(rune('1'+i))
		d.Keywords = append(d.Keywords, describe.Keyword{Text: h.Label, Heading: &h})
	}
	d.Names = []describe.Agent{
		{Name: "Doe", Heading: &authority.Heading{Scheme: authority.LCNames, URI: "http://id.loc.gov/authorities/names/n1", Label: "Doe, Jane, 1900-1980"}},
		{Name: "Роу, Анна", Role: "edt", Heading: &authority.Heading{Scheme: authority.VIAF, URI: "http://viaf.org/viaf/2", Kind: authority.Person, Label: "Roe, Ann"}},
		{Name: "Weir", Kind: authority.Body, Heading: &authority.Heading{Scheme: authority.LCNames, URI: "http://id.loc.gov/authorities/names/n3", Label: "Weir Society. Press"}},
	}
	wantLines(t, sound(t, d), `653 ## $a Mills
		650 #7 $a Mills $x Law and legislation $2 fast $0 http://id.worldcat.org/fast/1
		651 #7 $a Maine $z Portland $2 fast
		655 #7 $a Maps $2 fast
		600 17 $a Doe, Jane, $d 1900-1980 $2 fast
		610 27 $a Weir Society $2 fast
		647 #7 $a Great Flood (1927) $2 fast
		648 #7 $a 1900-1999 $2 fast
		630 07 $a Domesday book $2 fast
		100 1# $a Doe, Jane, $d 1900-1980, $e author. $4 aut $0 http://id.loc.gov/authorities/names/n1
		700 1# $6 880-01 $a Roe, Ann, $e editor. $4 edt $1 http://viaf.org/viaf/2
		710 2# $a Weir Society. $b Press, $e issuing body. $4 isb $0 http://id.loc.gov/authorities/names/n3
		880 1# $6 700-01/(N $a Роу, Анна, $e editor.`)

	d.Names[0].Heading.Kind = authority.Title
	if result, _ := d.Record(options); !strings.Contains(result.String(), "is a title. Choose a person or an organisation") {
		t.Errorf("a work was taken for a name: %v", result)
	}
}

func TestVariants(t *testing.T) {
	for _, c := range []struct{ form, cells, want string }{
		{"thesis", "names=Doe, Jane|degree=Ph. D.|university=Example University|department=Department of History|advisor=Roe, A.|date=1998|pages=200", `LDR 00000ntm
			008 200602s1998    xx       m    000 0 eng d
			264 #0 $c 1998.
			502 ## $b Ph. D. $c Example University $d 1998.
			700 1# $a Roe, A., $e degree supervisor.
			710 2# $a Example University. $b Department of History, $e degree granting institution.`},
		{"dataset", "url=https://example.org/12|file format=CSV|abstract=Tide levels.|date=2019", `LDR 00000nmm
			008 200602s2019    xx      o  a        eng d
			300 ## $a 1 online resource¶
			347 ## $a data file $b CSV¶
			856 40 $u https://example.org/12`},
		{"government", "agency=United States. Bureau of Mills|level=federal|sudoc=I 19.3:1", `008 200602nuuuuuuuuxx           f000 0 eng d
			086 0# $a I 19.3:1
			710 1# $a United States. $b Bureau of Mills, $e issuing body.`},
		{"government", "agency=Portland (Me.). Harbor Board. Tide Office|level=local", "710 1# $a Portland (Me.). $b Harbor Board. $b Tide Office, $e issuing body."},
		{"serial", "issn=03785955|frequency=quarterly|issue in hand=Volume 3|date=1990|place=Rye|publisher=Weir", `LDR 00000nas
			008 200602c19909999xx qr p       0   |0eng d
			022 ## $a 0378-5955
			264 #1 $a Rye : $b Weir, $c 1990-¶
			300 ## $a volumes ; $c 21 cm
			310 ## $a Quarterly`},
		{"serial", "frequency=Irregular|issue in hand=No. 3|date=1990-2004", "008 200602d19902004xx  x p"},
		{"serial", "frequency=Unknown|issue in hand=No. 3", "008 200602uuuuuuuuuxx uu p"},
	} {
		t.Run(c.form, func(t *testing.T) { wantLines(t, sound(t, row(t, c.form, c.cells)), c.want) })
	}
}

func TestASheetsMissingColumns(t *testing.T) {
	form, data := describe.Forms()[0], []byte("Keywords;Title;Publisher\nMills;Tide mills;\n")
	if _, _, err := form.ReadSheet(data, "a.csv", nil, sheet.Choices{}); err == nil || !strings.HasSuffix(err.Error(), "first row: language, dimensions") {
		t.Errorf("got %v", err)
	}
	rows, _, err := form.ReadSheet(data, "a.csv", map[string]string{"language": "French", "dimensions": "30", "publisher": "Ours"}, sheet.Choices{})
	if err != nil {
		t.Fatal(err)
	}
	wantLines(t, sound(t, rows[0].Description), "008 200602nuuuuuuuuxx            000 u fre d\n264 #1 $a [Place of publication not identified] : $b [publisher not identified]")
}

func TestAGuessedCodePageIsARemark(t *testing.T) {
	rows, _, err := describe.Forms()[0].ReadSheet([]byte("title,language,dimensions,keywords\nMar\xe9e,fre,21,Tides\n"), "a.csv", nil, sheet.Choices{})
	if err != nil {
		t.Fatal(err)
	}
	if result, _ := rows[0].Record(options); result.Record.Title() != "Marée" || len(result.Errors()) > 0 || !strings.HasPrefix(result.String(), "sheet: ") {
		t.Errorf("got %q with %+v", result.Record.Title(), result.Remarks)
	}
}
