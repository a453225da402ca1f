package marc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestSpecNamesPartsOfARecord(t *testing.T) {
	r := marc.MustParse(`
		008 990101s1921
		245 10 $6 880-01 $a Opera / $c Libanius.
		264 #1 $c 1921.
		264 #4 $c ©1920
		650 #0 $a Rhetoric. $0 sh1
		651 #7 $a Antioch`)
	for text, want := range map[string][]string{
		"245":       {"Opera / Libanius."},
		"245c":      {"Libanius."},
		"245 $a $c": {"Opera / Libanius."},
		"264 *1 c":  {"1921."},
		"264 _4":    {"©1920"},
		"6xxa":      {"Rhetoric.", "Antioch"},
		"6500":      {"sh1"},
		"ldr/06":    {"a"},
		"008/07-10": {"1921"},
		"008/35-37": {""},
		"700":       nil,
	} {
		spec := marc.MustParseSpec(text)
		var got []string
		for f := range spec.Fields(r) {
			got = append(got, spec.Text(f))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
		if again := marc.MustParseSpec(spec.String()); again != spec {
			t.Errorf("%s is written %s, which means %+v", text, spec, again)
		}
	}
}

func TestMistakenSpecs(t *testing.T) {
	for text, want := range map[string]string{
		"title":     "does not name a field",
		"24":        "does not name a field",
		"245/01":    "only LDR and fields 001 to 009",
		"008/37-35": "wrong way round",
		"008a":      "no indicators or subfields",
	} {
		if _, err := marc.ParseSpec(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
