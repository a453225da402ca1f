package recipe_test

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
)

var printToOnline = func() string {
	text, _ := fs.ReadFile(recipe.Builtin, "print-to-online.yaml") // without it every test here fails
	return string(text)
}()

const printedBook = `
	LDR 00000cam a2200000 a 4500
	001 ocm00012345
	003 OCoLC
	008 850101s1984    enkab         000 0 eng d
	010 ## $a    84012345
	020 ## $a 0306406152 $q hardback : $c £9.00
	040 ## $a DLC $c DLC
	042 ## $a pcc
	100 1# $a Marsh, Edith, $d 1921-2003, $e author.
	245 10 $a Tide mills : $b a survey / $c Edith Marsh.
	300 ## $a xii, 200 p. : $b ill., maps ; $c 24 cm.
	338 ## $a volume $b nc $2 rdacarrier
	650 #0 $a Tide mills.
	776 08 $i Online version: $w (OCoLC)99
	850 ## $a DLC
	852 ## $b Stacks
	863 40 $8 1.1 $a 1-2
	856 41 $3 Table of contents $u https://example.org/contents
	856 41 $u http://www.archive.org/details/tidemills00mars`

const onlineBook = `
	LDR 00000cam a2200000 i 4500
	006 m     o  d        ` + `
	007 cr |||||||||||
	008 850101s1984    enkab   o     000 0 eng d
	020 ## $z 0306406152 $q hardback
	040 ## $a XxU $b eng $e rda $e pn $c XxU
	100 1# $a Marsh, Edith, $d 1921-2003, $e author.
	245 10 $a Tide mills : $b a survey / $c Edith Marsh.
	300 ## $a 1 online resource (xii, 200 pages) : $b illustrations, maps
	336 ## $a text $b txt $2 rdacontent
	337 ## $a computer $b c $2 rdamedia
	338 ## $a online resource $b cr $2 rdacarrier
	588 0# $a Print version record.
	650 #0 $a Tide mills.
	776 08 $i Print version: $a Marsh, Edith, 1921-2003. $t Tide mills : a survey $z 9780306406157 $w (DLC)84012345 $w (OCoLC)12345
	856 41 $3 Table of contents $u https://example.org/contents
	856 40 $u http://www.archive.org/details/tidemills00mars`

func TestPrintToOnline(t *testing.T) {
	check(t, apply(t, printToOnline, printedBook), onlineBook)
}

func TestAnOnlineRecordStaysAsItIs(t *testing.T) {
	check(t, apply(t, printToOnline, onlineBook, "rules=aacr2"), onlineBook)
}

func TestTheScanGoesIn856(t *testing.T) {
	const book = "008 850101s1984    enkab         000 0 eng d\n"
	for _, c := range []struct{ record, choice, want string }{
		{book + "035 ## $a (CaSfIA)tidemills00mars", "url=", "856 40 $u https://archive.org/details/tidemills00mars"},
		{book + "035 ## $a (CaSfIA)tidemills00mars", "URL=https://example.org/?a=b", "856 40 $u https://example.org/?a=b"},
	} {
		if got := apply(t, printToOnline, c.record, c.choice).First("856").String(); got != c.want {
			t.Errorf("with %s: got %s, want %s", c.choice, got, c.want)
		}
	}
}

func TestThePrintsItemsStayBehind(t *testing.T) {
	const book = "049 ## $a XXUM\n090 ## $a TJ859\n590 ## $a Gift.\n907 ## $a .b100\n936 ## $a No. 9\n945 ## $i 391\n955 ## $b 391 $v v.1"
	for choice, want := range map[string]string{"local=": "936", "local=keep": "049 090 590 907 936 945 955"} {
		var got []string
		for f := range apply(t, printToOnline, book, choice).All("049", "09X", "59X", "9XX") {
			got = append(got, f.Tag)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("with %s: got %v, want %s", choice, got, want)
		}
	}
}

func TestAMapHasItsFormOfItemElsewhere(t *testing.T) {
	got := apply(t, printToOnline, "LDR 00000cem a2200000 a 4500\n008 850101s1984    enk       a     0   eng d")
	if got.FixedAt(23, 23) != " " || got.FixedAt(29, 29) != "o" || got.First("336").Get("b") != "cri" {
		t.Errorf("got\n%s", got)
	}
}

func TestPrintToOnlinePunctuates(t *testing.T) {
	const book = "LDR 00000cam a2200000   4500\n008 850101s1984    enk           000 0 eng d\n245 10 $a Weirs.\n"
	for fields, want := range map[string]string{
		"300 ## $a 90 p. $b front. $c 20 cm.": "300 ## $a 1 online resource (90 pages) : $b frontispiece",
		"300 ## $a v. $b illus. $c 20 cm.":    "300 ## $a 1 online resource : $b illustrations",
		"300 ## $6 880-01 $a 70 pages ; $c 20 cm\n880 ## $6 300-01/(3/r $a 70 صفحة ؛\u200f $c 20 سم": "880 ## $6 300-01/(3/r $a 1 online resource (70 صفحة)",
		"100 1# $a Marsh, E.":              "776 08 $i Print version: $a Marsh, E. $t Weirs",
		"100 1# $a Marsh, Edith, $d 1950-": "776 08 $i Print version: $a Marsh, Edith, 1950- $t Weirs",
	} {
		if got := apply(t, printToOnline, book+fields).First(want[:3]).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRecordingsAndFilmsAreNotPrint(t *testing.T) {
	for _, kind := range []string{"g", "i", "j"} {
		record := "LDR 00000c" + kind + "m a2200000 a 4500\n001 12\n300 ## $a 1 disc ; $c 12 cm."
		check(t, apply(t, printToOnline, record), record)
	}
}

func TestAACR2HasNoContentOrCarrierTypes(t *testing.T) {
	if got := apply(t, printToOnline, printedBook+"\n336 ## $a text", "rules=aacr2"); got.Has("33X") {
		t.Errorf("got\n%s", got)
	}
}

// The record has the shape of the newspaper in appendix B of Ilik, Storlien and
// Olivarez, "Metadata Makeover" (2014).
func TestPrintToElectronicByAACR2(t *testing.T) {
	const kept = `
		310 ## $a Weekly, $b <Mar. 4, 1988->
		321 ## $a Monthly, $b 1897-19
		362 0# $a Vol. 1, no. 1 (May 1, 1897)-
		500 ## $a At head of title: Saltmarsh & district.`
	got := apply(t, printToOnline, `
		LDR 01100cas a22003377a 4500
		001 ocm00054321
		003 OCoLC
		005 20120101000000.0
		008 860101c18979999meuwr ne      0   a0eng c
		010 ## $a sn 86000001
		022 1# $a 0378-5955 $l 0378-5955 $2 1
		035 ## $a (OCoLC)54321
		040 ## $a AAA $c AAA
		130 0# $a Lantern (Saltmarsh, Me. : 1897)
		222 #4 $a The Lantern $b (Saltmarsh, Me. 1897)
		245 04 $a The lantern.
		260 ## $a Saltmarsh, Me. : $b Lantern Society, $c 1897-
		300 ## $a v. : $b ill ; $c 40 cm.`+kept+`
		752 ## $a United States $b Maine $d Saltmarsh.
		780 00 $t Harbour journal $w (OCoLC)777
		936 ## $a Vol. 91, no. 9`, "rules=AACR2")
	check(t, got, `
		LDR 01100cas a22003377a 4500
		006 m     o  d        `+`
		007 cr |||||||||||
		008 860101c18979999meuwr neo     0   a0eng c
		022 1# $y 0378-5955 $2 1
		040 ## $a AAA $c AAA
		130 0# $a Lantern (Saltmarsh, Me. : 1897)
		245 04 $a The lantern $h [electronic resource].
		260 ## $a Saltmarsh, Me. : $b Lantern Society, $c 1897-
		300 ## $a 1 online resource`+kept+`
		588 ## $a Description based on print record.
		655 #7 $a Electronic journals. $2 local
		752 ## $a United States $b Maine $d Saltmarsh.
		776 08 $i Print version: $t The lantern $x 0378-5955 $w (DLC)sn86000001 $w (OCoLC)54321
		780 00 $t Harbour journal $w (OCoLC)777
		936 ## $a Vol. 91, no. 9`)
}

func TestMistakenChoices(t *testing.T) {
	r, err := recipe.Parse([]byte(printToOnline), nil)
	if err != nil {
		t.Fatal(err)
	}
	for choice, want := range map[string]string{"aacr2": "name=value", "form=rda": "it has rules, url, rights, local", "rules=isbd": "use one of rda, aacr2"} {
		if _, err := r.Prepare([]string{choice}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", choice, err, want)
		}
	}
}
