package marc21_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func TestStyleOf(t *testing.T) {
	const rda = "040 ## $e rda\n"
	for record, want := range map[string]marc21.Style{
		"245 00 $a Salt.": {},
		"245 00 $a Salt : $b a history / $c E. Marlow.":           {Punctuation: marc21.ISBD},
		"245 00 $a Salt; $b a history.\n300 ## $a 9 p. $c 20 cm.": {Punctuation: marc21.PreISBD},
		"245 00 $a Salz $b Geschichte\n300 ## $a 9 S. $c 20 cm":   {Punctuation: marc21.Omitted},
		"245 00 $a Salt; $b a history.\n260 ## $a York : $b Weir": {Punctuation: marc21.ISBD, Mixed: true},
		rda + "300 ## $a 9 pages ; $c 20 cm":                      {Punctuation: marc21.ISBD, RDA: true},
		rda + "300 ## $a 9 p. ; $c 20 cm":                         {Punctuation: marc21.ISBD},
	} {
		if got := marc21.StyleOf(marc.MustParse(record)); got != want {
			t.Errorf("%q has the style %+v, want %+v", record, got, want)
		}
	}
}

func TestPunctuated(t *testing.T) {
	for _, forms := range [][3]string{
		{"245 00 $a Salt : $b a history / $c by E. Marlow.", "245 00 $a Salt; $b a history, $c by E. Marlow.", "245 00 $a Salt $b a history $c by E. Marlow"},
		{"260 ## $a Boston, Mass. : $b Weir, $c 1903.", "260 ## $a Boston, Mass., $b Weir, $c 1903.", "260 ## $a Boston, Mass. $b Weir $c 1903"},
		{"300 ## $a 9 p. : $b ill. ; $c 20 cm.", "300 ## $a 9 p. $b ill. $c 20 cm.", "300 ## $a 9 p. $b ill. $c 20 cm."},
	} {
		for _, from := range forms {
			for i, p := range []marc21.Punctuation{marc21.ISBD, marc21.PreISBD, marc21.Omitted} {
				if got := marc21.Punctuated(marc.MustParseField(from), p).String(); got != forms[i] {
					t.Errorf("%q became %q, want %q", from, got, forms[i])
				}
			}
		}
	}
	const parallel = "245 00 $a Salt = $b Sel."
	if got := marc21.Punctuated(marc.MustParseField(parallel), marc21.ISBD).String(); got != parallel {
		t.Errorf("a parallel title became %q", got)
	}
}

func TestCatalogingLanguage(t *testing.T) {
	for record, want := range map[string]string{
		"040 ## $b spa\n300 ## $a 9 pages":  "spa",
		"300 ## $a XII, 99 S.":              "ger",
		"300 ## $a 99 p. $b ill. en coul.":  "fre",
		"260 ## $b [éditeur non identifié]": "fre",
		"504 ## $a Includes index.":         "eng",
		"245 00 $a Seiten\n300 ## $a 99 p.": "",
	} {
		if got := marc21.CatalogingLanguage(marc.MustParse(record)); got != want {
			t.Errorf("%q is in %q, want %q", record, got, want)
		}
	}
}
