package marc8_test

import (
	"testing"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/marc8"
)

func TestDecode(t *testing.T) {
	tests := []struct {
		name, in, want string
		damaged        bool
	}{
		{name: "special letters", in: "\xA1\xE2od\xE2z", want: "Ło\u0301dz\u0301"},
		{name: "two marks", in: "Vi\xF2\xE3et", want: "Vie\u0323\u0302t"},
		{name: "ligature", in: "\xEBi\xECa", want: "i\u0361a"},
		{name: "subscript", in: "H\x1Bb2\x1BsO", want: "H₂O"},
		{name: "Cyrillic", in: "\x1B(NmIR\x1B(B.", want: "Мир."},
		{name: "Cyrillic above 0x80", in: "\x1B)N\xED\xC9\xD2 a\x1B)!E\xB2", want: "Мир aø"},
		{name: "Greek", in: "\x1B(Sabd", want: "αβγ"},
		{name: "Hebrew", in: "\x1B(2`a", want: "אב"},
		{name: "Arabic", in: "\x1B(3GH", want: "اب"},
		{name: "East Asian", in: "\x1B$1!0! !0!\x1B(B.", want: "一 一."},
		{name: "non-filing marks", in: "\x88The \x89end", want: "\u0098The \u009Cend"},
		{name: "references", in: "&#x0E25;&#x0E38%x;\xE2&#x03B1;", want: "ลุα\u0301"},
		{name: "no references", in: "A & B &#xD800; &#x;", want: "A & B &#xD800; &#x;"},
		{name: "unknown code", in: "a\xFFb", want: "a\uFFFDb", damaged: true},
		{name: "unfinished character", in: "\x1B$1!0\x1B(Ba", want: "\uFFFDa", damaged: true},
		{name: "unfinished escape", in: "a\x1B$", want: "a", damaged: true},
		{name: "no switch back", in: "m\x1Bp2 wide", want: "m² wide", damaged: true},
	}
	for _, tt := range tests {
		var d marc8.Decoder
		if got, sound := d.Decode(tt.in); got != tt.want || sound == tt.damaged {
			t.Errorf("%s: got %+q, sound %t; want %+q, sound %t", tt.name, got, sound, tt.want, !tt.damaged)
		}
	}
}

func TestSetCarriesOverOnlyIfTheNextSubfieldSwitchesBack(t *testing.T) {
	for next, want := range map[string]string{"mIR\x1B(B": "Мир", "mIR": "mIR"} {
		var d marc8.Decoder
		d.Decode("\x1B(NmIR")
		if got, _ := d.Decode(next); got != want {
			t.Errorf("%q: got %q, want %q", next, got, want)
		}
	}
}

func TestFit(t *testing.T) {
	for text, want := range map[string]bool{
		"Th\xE2er\xE1ese": true, "Dvo\xE9r\xE2ak": true, "Tami\xF6l": true, "\xF6K\xF6han": true, "Bia\xB1ystok": true,
		"Th\xE9r\xE8se": false, "M\xF6rike": false, "M\xFCller": false, "Ren\xE9 Char": false,
	} {
		if likely, unlikely := marc8.Fit(text); (likely > unlikely) != want {
			t.Errorf("Fit(%q) = %d, %d", text, likely, unlikely)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add("\xE2e\x1B$1!0!\x1B(B&#x41;\x1B)Q\xC0")
	f.Fuzz(func(t *testing.T, s string) {
		var d marc8.Decoder
		if got, _ := d.Decode(s); !utf8.ValidString(got) {
			t.Errorf("%q gave %q, which is not UTF-8", s, got)
		}
	})
}
