package merge_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// paired is a title with its 880.
func paired(romanized, arabic string) string {
	return "245 00 $6 880-01 $a " + romanized + "\n880 00 $6 245-01 $a " + arabic
}

func TestEachScriptCorrectsTheOther(t *testing.T) {
	const arabic = "008 110304s1950    ua            000 0 ara d\n"
	right := paired("Ṭarīq al-milḥ.", "طريق الملح.")
	run(t, []mergeCase{
		{"a letter that the Arabic has", paired("Ṭarīq al-minḥ.", "طريق الملح."), from("245 00 $a Ṭarīq al-milḥ."), right},
		{"no letter that it lacks", right, from("245 00 $a Ṭarīq al-minḥ.\n500 ## $a Minḥ."), ""},
		{"a mark that it has", paired("Ṭarīq al-milh.", "طريق الملح."), from("245 00 $a Ṭarīq al-milḥ."), right},
		{"no mark that it lacks", "245 00 $a Ṭarīq al-milḥ.", from(paired("Ṭārīq al-milḥ.", "طريق الملح.")), right},
		{"a mark on the wrong letter", paired("Ṭāriq al-milḥ.", "طريق الملح."), from("245 00 $a Ṭarīq al-milḥ."), right},
		{"no mark that has slipped", "245 00 $a Tariq al-milḥ.", from("245 00 $a Tariq\u0304 al-milḥ."), ""},
		{"the Arabic follows a correction", paired("Ṭarīq al-milh.", "طريق المله."), from(right), right},
		{"misspelt Arabic", paired("Ṭarīq al-milḥ.", "طريق المنح."), from(right), right},
		{"not by Arabic that was made of the romanisation", paired("Ṭarīq al-aslāk.", "طريق الأسلك."), from(paired("Ṭarīq al-aslāk.", "طريق الاسلاك.")), ""},
		{"a mark that a heading has", arabic + "245 00 $a Ṭarīq Tanta.\n651 #0 $a Ṭanṭā (Egypt)", from("245 00 $a Ṭarīq Tanta."), arabic + "245 00 $a Ṭarīq Ṭanṭā.\n651 #0 $a Ṭanṭā (Egypt)"},
		{"the dates of a better form", "100 1# $6 880-01 $a Nāṣir, Laylā, $d 1901-\n880 1# $6 100-01 $a ناصر، ليلى، $d 1901-", from("100 1# $a Nāṣir, Laylā, $d 1901-1970."),
			"100 1# $6 880-01 $a Nāṣir, Laylā, $d 1901-1970.\n880 1# $6 100-01 $a ناصر، ليلى، $d 1901-1970."},
		{"no dates that the better form lacks", "245 00 $a Salt : $b a history.\n700 1# $6 880-01 $a Nasir, Laila, $d 1901-\n880 1# $6 700-01 $a ناصر، ليلى، $d 1901-", from("700 1# $a Nāṣir, Laylá. $0 (DLC)n1", "700 1# $a Nāṣir, Laylá.", "700 1# $a Nāṣir, Laylá.\n590 ## $a Ours."),
			"245 00 $a Salt : $b a history.\n700 1# $6 880-01 $a Nāṣir, Laylá. $0 (DLC)n1\n880 1# $6 700-01 $a ناصر، ليلى."},
		{"an 880 that stood alone", "245 00 $a Ṭarīq al-milḥ.\n880 00 $6 245-00 $a طريق الملح.", nil, right},
		{"a title that is divided otherwise", "245 00 $a Ṭarīq : $b fī al-milḥ wa-al-sukkar / $c Nāṣir.", from(paired("Ṭarīq fī al-milḥ wa-al-sukkar / $c al-shaykh al-duktūr Nāṣir.", "طريق في الملح والسكر / $c الشيخ الدكتور ناصر.")),
			paired("Ṭarīq : $b fī al-milḥ wa-al-sukkar / $c al-shaykh al-duktūr Nāṣir.", "طريق في الملح والسكر / $c الشيخ الدكتور ناصر.")},
		{"no 880 without script", "260 ## $6 880-01 $a [S.l.] : $b Weir, $c 1950.\n880 ## $6 260-01 $a [S.l.] : $b Weir, $c 1950.", from("260 ## $a York : $b Weir, $c 1950."), "260 ## $a York : $b Weir, $c 1950."},
		{"a statement that the 880 lacks", paired("Ṭarīq al-milḥ / $c Laylá Nāṣir.", "طريق الملح."), from(paired("Ṭarīq al-milḥ / $c Laylá Nāṣir.", "طريق الملح / $c ليلى ناصر.")),
			paired("Ṭarīq al-milḥ / $c Laylá Nāṣir.", "طريق الملح / $c ليلى ناصر.")},
	})
}

func TestAnotherEditionLendsTheScriptOfTheSameWords(t *testing.T) {
	const imprint = "\n260 ## $a Miṣr : $b Dār al-Sadd, $c 1950."
	other := says(match.Related, paired("Ṭarīq al-milḥ.", "طريق الملح.")+"\n260 ## $6 880-02 $a Miṣr : $b Dār Kāmil, $c 1960.\n880 ## $6 260-02 $a مصر : $b دار كامل، $c 1960.")
	want(t, propose(base("245 00 $a Ṭarīq al-milḥ."+imprint), other), "245 00 $6 880-01 $a Ṭarīq al-milḥ."+imprint+"\n880 00 $6 245-01 $a طريق الملح.")
}
