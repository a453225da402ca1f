package charset_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

func TestIsPlainSeesEveryByteInEveryPlace(t *testing.T) {
	for c := range 256 {
		for at := range 11 {
			s := []byte(strings.Repeat("'", 11))
			s[at] = byte(c)
			if got, want := charset.IsPlain(string(s)), c >= ' ' && c < 0x80 && c != '&'; got != want {
				t.Fatalf("IsPlain(%q) = %t", s, got)
			}
		}
	}
}

func TestRepair(t *testing.T) {
	tests := []struct{ tag, in, want string }{
		{"245", "MÃ¶rike", "Mörike"},
		{"245", "MÃƒÂ¶rike", "Mörike"},
		{"245", "Lâ€™Ã©tÃ©", "L’été"},
		{"245", "ÐœÐ¸Ñ€", "Мир"},
		{"245", "«CAFÉ»", "«CAFÉ»"},
		{"245", "CAFÉ»", "CAFÉ»"},
		{"245", "l'abbé\u00a0»", "l'abbé\u00a0»"},
		{"245", "SÃO PAULO", "SÃO PAULO"},
		{"245", "a\x00b\uFFFF\tc", "ab\tc"},
		{"008", "a\x00b", "a b"},
	}
	for _, tt := range tests {
		var faults codec.Faults
		if got := charset.Repair(tt.in, tt.tag, &faults); got != tt.want || (len(faults) > 0) != (tt.in != tt.want) {
			t.Errorf("Repair(%q) = %q, %v; want %q", tt.in, got, faults, tt.want)
		}
	}
}

func TestGuess(t *testing.T) {
	for text, page := range map[string]*charmap.Charmap{
		"Les misérables, à Paris":      charmap.Windows1252,
		"Forlì, però più":              charmap.Windows1252,
		"Babička : obrazy z života":    charmap.Windows1250,
		"Größere Erzählungen":          charmap.CodePage850,
		"Thérèse Raquin, édition":      charmap.Macintosh,
		"Война и мир":                  charmap.Windows1251,
		"Мертвые души":                 charmap.KOI8R,
		"Ιστορία του ελληνικού έθνους": charmap.Windows1253,
	} {
		encoded, err := page.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		if guess := charset.Guess(encoded); guess.Decode(encoded) != text {
			t.Errorf("%q in %v was taken for %s", text, page, guess.Name)
		}
	}
}
