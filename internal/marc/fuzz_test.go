package marc_test

import (
	"testing"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/marc"
)

func FuzzParseJSON(f *testing.F) {
	f.Add(string(marc.MustParse(opera).AppendJSON(nil)))
	f.Add(`{"id":[1,{"a":null}],"fields":[{"001":7},{"245":{"ind1":1,"subfields":[{"a":"\ud842\udfb7"},]}}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		r, err := marc.ParseJSON(text)
		if err != nil || !utf8.ValidString(text) {
			return
		}
		if again, err := marc.ParseJSON(string(r.AppendJSON(nil))); err != nil || !again.Equal(r) {
			t.Fatalf("got %q, %v; want %q", again, err, r)
		}
	})
}
