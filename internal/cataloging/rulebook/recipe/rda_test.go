package recipe_test

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/recipe"
)

var toRDA = func() string {
	text, _ := fs.ReadFile(recipe.Builtin, "to-rda.yaml") // without it every test here fails
	return string(text)
}()

const (
	aacr2Book = `
	LDR 00000cam a2200000 a 4500
	040 ## $a AAA $c AAA
	100 1# $a Marsh, Edith, $d b. 1921.
	245 10 $a Tide mills, vol. 2 $h [text] / $c E. Marsh ... [et al.].
	250 ## $a 2nd ed.
	260 ## $6 880-01 $a [Miṣr : $b s.n.], $c c1984 $e (Būlāq : $f al-Amīrīyah)
	300 ## $a v, 200 p., [1] l. of plates : $b col. ill., ports. ; $c 24 cm.
	500 ## $a "With 12 ill. by the author"--T.p.
	504 ## $a Bibliography: p. 190-195.
	700 1# $a Roe, Ann, $d fl. 1900, $e ed.
	710 1# $a Suffolk. $b Dept. of Works.
	880 ## $6 260-01/(3/r $a [مصر : $b s.n.], $c c1984 $e (بولاق : $f الأميرية)`
	hybridBook = `
	LDR 00000cam a2200000 a 4500
	040 ## $a AAA $c AAA
	100 1# $a Marsh, Edith, $d 1921-
	245 10 $a Tide mills, vol. 2 / $c E. Marsh [and others].
	250 ## $a 2nd ed.
	264 #1 $6 880-01 $a [Miṣr] : $b [publisher not identified], $c [1984]
	264 #3 $6 880-02 $a Būlāq : $b al-Amīrīyah
	264 #4 $c ©1984
	300 ## $a v, 200 pages, 1 unnumbered leaf of plates : $b color illustrations, portraits ; $c 24 cm
	336 ## $a text $b txt $2 rdacontent
	337 ## $a unmediated $b n $2 rdamedia
	338 ## $a volume $b nc $2 rdacarrier
	500 ## $a "With 12 ill. by the author"--T.p.
	504 ## $a Bibliography: pages 190-195.
	700 1# $a Roe, Ann, $d active 1900, $e editor.
	710 1# $a Suffolk. $b Department of Works.
	880 #1 $6 264-01/(3/r $a [مصر] : $b [publisher not identified], $c [1984]
	880 #3 $6 264-02/(3/r $a بولاق : $b الأميرية`
)

func TestToRDA(t *testing.T) {
	check(t, apply(t, toRDA, aacr2Book), hybridBook)
	check(t, apply(t, toRDA, hybridBook), hybridBook)
	german := strings.Replace(aacr2Book, "$c AAA", "$b ger $c AAA", 1)
	check(t, apply(t, toRDA, german, "claim=yes"), german)
}

func TestRDAIsClaimedOnlyIfAskedAndTrue(t *testing.T) {
	check(t, apply(t, toRDA, aacr2Book, "claim=yes"), strings.NewReplacer(" a 4500", " i 4500", "$c AAA", "$e rda $c AAA").Replace(hybridBook))
	beforeISBD := strings.Replace(aacr2Book, " a 4500", "   4500", 1)
	for name, got := range map[string]string{
		"to-rda, before ISBD":          apply(t, toRDA, beforeISBD, "claim=yes").First("040").Text("e"),
		"print-to-online, before ISBD": apply(t, printToOnline, beforeISBD).First("040").Text("e"),
		"print-to-online, in German":   apply(t, printToOnline, strings.Replace(aacr2Book, "$c AAA", "$b ger", 1)).First("040").Text("e"),
	} {
		if strings.Contains(got, "rda") {
			t.Errorf("%s: 040 $e is %s", name, got)
		}
	}
}

func TestTheGMDGoesOnlyWhereTheCarrierIsKnown(t *testing.T) {
	const film = "LDR 00000cgm a2200000 a 4500\n008 850101s1984    enk090            vleng d\n245 00 $a Weirs $h [videorecording].\n"
	if got := apply(t, toRDA, film+"300 ## $a 1 videodisc"); got.First("245").Get("h") != "" || got.First("336").Get("b")+got.First("337").Get("b")+got.First("338").Get("b") != "tdivvd" {
		t.Errorf("got\n%s", got)
	}
	if got := apply(t, toRDA, film); got.First("245").Get("h") == "" || got.Has("338") {
		t.Errorf("got\n%s", got)
	}
}

func TestMistakesInSplitAndRecipe(t *testing.T) {
	for step, want := range map[string]string{"{split: 260e}": `with "to"`, "{split: 260ef, to: 264a}": "as many subfields", "{recipe: mine}": "not a built-in recipe"} {
		if _, err := recipe.Parse([]byte("steps: ["+step+"]"), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", step, err, want)
		}
	}
}
