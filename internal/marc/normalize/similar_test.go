package normalize_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func TestEditDistance(t *testing.T) {
	for typed, want := range map[string]int{"opera": 0, "oprea": 1, "opra": 1, "opéra": 1, "ppra": 2} {
		if got := normalize.EditDistance(typed, "opera"); got != want {
			t.Errorf("%s: got %d, want %d", typed, got, want)
		}
	}
}

func TestClosest(t *testing.T) {
	for typed, want := range map[string]string{"lisetn": "listen", "source": "sources", "colour": ""} {
		if got := normalize.Closest(typed, []string{"listen", "sources"}, 0.65); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}
