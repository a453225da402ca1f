package normalize_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func TestRomanizes(t *testing.T) {
	for _, c := range []struct {
		latin, original string
		want            bool
	}{
		{"Maktabat al-Ādāb", "مكتبة الآداب", true},
		{"Maktabat al-Ādāb", "دار المعارف", false},
		{"Voĭna i mir", "Война и мир", true},
		{"Sefer ha-zikhronot", "ספר הזכרונות", true},
		{"Historia tēs philosophias", "Ἱστορία τῆς φιλοσοφίας", true},
	} {
		if likeness, ok := normalize.Romanizes(c.latin, c.original); !ok || likeness >= 0.7 != c.want {
			t.Errorf("%s and %s are %.2f alike", c.latin, c.original, likeness)
		}
	}
	if _, ok := normalize.Romanizes("Yan lu", "盐路"); ok {
		t.Error("Chinese is compared by its letters")
	}
}

func TestSignsThatArePartOfAWordCount(t *testing.T) {
	keys := map[string]bool{}
	for _, text := range []string{"C", "C++", "C#", "C♭"} {
		keys[normalize.Key(text)] = true
	}
	if len(keys) != 4 || normalize.Key("C♯") != normalize.Key("C sharp") || normalize.Key("24 cm + 1 map, #2") != normalize.Key("24 cm 1 map 2") {
		t.Errorf("keys = %v", keys)
	}
}
