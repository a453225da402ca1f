package match_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
)

const (
	opera = `100 0# $a Libanius.
		245 10 $a Libanii opera : $b orationes / $c recensuit R. Foerster.
		250 ## $a 2nd ed.
		260 ## $a Lipsiae : $b in aedibus B.G. Teubneri, $c 1921.
		300 ## $a xii, 535 p. ; $c 18 cm.
		020 ## $a 0123400058`
	study = `110 1# $a Example Agency.
		245 10 $a Flood study : $b town of Salem, Essex County.
		260 ## $a Washington : $b The Agency, $c 1979.
		300 ## $a 19 p.`
)

func traits(text string, changes ...string) *match.Traits {
	return match.TraitsOf(marc.MustParse(strings.NewReplacer(changes...).Replace(text)))
}

func TestVerdicts(t *testing.T) {
	for name, c := range map[string]struct {
		record  string
		changes []string
		want    match.Verdict
	}{
		"other rules":           {opera, []string{"260 ##", "264 #1", "2nd ed.", "Second edition", " p.", " pages", "Lipsiae", "Leipzig", "in aedibus B.G. Teubneri", "Teubner"}, match.Same},
		"a slip and a numeral":  {opera, []string{"opera :", "oprea :", "1921", "MCMXXI"}, match.Same},
		"missing values":        {opera, []string{"250 ##", "500 ##", "300 ##", "500 ##", "020 ##", "500 ##", ": $b orationes", ""}, match.Same},
		"a scan":                {opera, []string{"xii, 535 p.", "1 online resource (535 pages)"}, match.OtherFormat},
		"a reused ISBN":         {opera, []string{"1921", "1963"}, match.Related},
		"another edition":       {opera, []string{"2nd", "3rd", "1921", "1930", "0123400058", ""}, match.Related},
		"only title and author": {opera, []string{"250 ##", "500 ##", "260 ##", "500 ##", "300 ##", "500 ##", "020 ##", "500 ##"}, match.Possible},
		"an ISBN by mistake":    {opera, []string{"Libanii opera : $b orationes", "Cooking for one", "Libanius", "Smith"}, match.Different},
		"only title and year":   {study, []string{"110 1#", "500 ##", "$a Washington : $b The Agency, ", "", "300 ##", "500 ##"}, match.Possible},
		"no town and no pages":  {study, []string{" : $b town of Salem, Essex County", "", "300 ##", "500 ##"}, match.Possible},
		"another town":          {study, []string{"Salem", "Lynn"}, match.Possible},
	} {
		a, b := traits(c.record), traits(c.record, c.changes...)
		if got, back := match.Compare(a, b), match.Compare(b, a); got.Verdict != c.want || back.Verdict != c.want {
			t.Errorf("%s: %+v and %s the other way, want %s", name, got, back.Verdict, c.want)
		}
	}
}

func TestVolumesOfASetAreNotOneEdition(t *testing.T) {
	if got := match.Compare(traits(opera, "orationes", "orationes. $n Vol. II"), traits(opera, "orationes", "orationes. $n v. 3")); got.Verdict.SameEdition() {
		t.Errorf("got %+v", got)
	}
}

func TestOriginalScriptAndHijriDate(t *testing.T) {
	a := traits("245 10 $6 880-01 $a Umarāʼ Dimashq\n880 10 $6 245-01 $a أمراء دمشق\n260 ## $a Dimashq, $c 1374 [1955]\n300 ## $a 221 p.")
	b := traits("245 10 $a امراء دمشق\n260 ## $a Damascus, $c 1374 H.\n300 ## $a 15, 221 p.")
	if got := match.Compare(a, b); got.Verdict != match.Same {
		t.Errorf("got %+v", got)
	}
}

func TestReasonsPutWhatSpeaksAgainstFirst(t *testing.T) {
	reasons := match.Compare(traits(opera), traits(opera, "1921", "1963")).Reasons
	if reasons[0] != "different dates: 1921 against 1963" || !slices.Contains(reasons, "same publisher") {
		t.Errorf("reasons = %q", reasons)
	}
}
