package identifier_test

import (
	"slices"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func TestLocalNumbers(t *testing.T) {
	r := &marc.Record{Fields: []marc.Field{
		marc.Control("001", "1"), marc.Plain("035", "(OCoLC)42"), marc.Plain("035", "(CtY) 77"), marc.Plain("035", "(CtY)"), marc.Plain("907", ".b123x"),
	}}
	if got, want := identifier.LocalNumbers(r), []string{"77", "b123x"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
