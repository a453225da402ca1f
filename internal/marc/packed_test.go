package marc_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestPackingChangesNothing(t *testing.T) {
	r := marc.MustParse("001 a\n245 10 $a أمراء دمشق $b \n505 0# $a " + strings.Repeat("Part -- ", 3000))
	r.Add(marc.Data("AVA", 'é', 0), marc.Field{})
	for _, r := range []*marc.Record{r, {}} {
		if got := r.Pack().Unpack(); !got.Equal(r) {
			t.Errorf("got %v, want %v", got, r)
		}
	}
}
