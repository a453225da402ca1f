package store_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
)

func TestControlNumberIsUniqueAcrossPatterns(t *testing.T) {
	t.Parallel()
	s := open(t, pgtest.URL(t))
	seen := map[string]bool{}
	// The first number of the first pattern is the eleventh of the second.
	for _, text := range append([]string{"a1{n}"}, strings.Fields(strings.Repeat("a{n} ", 11))...) {
		pattern, err := edition.ParseNumberPattern(text)
		if err != nil {
			t.Fatal(err)
		}
		e, err := s.AddEdition(t.Context(), edition.Edition{Name: "Opera"}, pattern)
		if err != nil || seen[e.ControlNumber] {
			t.Fatalf("number %q, %v", e.ControlNumber, err)
		}
		seen[e.ControlNumber] = true
	}
}
