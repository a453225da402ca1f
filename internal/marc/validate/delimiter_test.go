package validate_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

func TestACodeTypedInsideAValue(t *testing.T) {
	for _, c := range []struct{ tag, value, want string }{
		{"300", "476 p. : $b ill. ;$c24 cm", "warning subfield-in-text 300 > 300 ## $a 476 p. : $b ill. ; $c 24 cm"},
		{"300", "$a 476 p. : ǂb ill.", "warning subfield-in-text 300 > 300 ## $a 476 p. : $b ill."},
		{"336", "text $2 rdacontent", "warning subfield-in-text 336 > 336 ## $a text $2 rdacontent"},
		{"500", "Sold at $3 or $5.50.", ""},
		{"520", "On $b$-adic numbers and the $n$ary case.", ""},
	} {
		r := book("500 ## $a Note.")
		r.Add(marc.Data(c.tag, ' ', ' ', marc.Sub("a", c.value)))
		if got := brief(validate.Record(r)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.value, got, c.want)
		}
	}
}
