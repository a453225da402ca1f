package quality

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var padding = wordlist.Named("padding")

// isPadding reports whether text only fills a place, as "n/a" and "xxx" do.
func isPadding(text string) bool {
	const longest = 60
	if len(text) > longest {
		return normalize.Fold(text[:longest]) == ""
	}
	folded := normalize.Fold(text)
	isOneLetter := len(folded) > 1 && !normalize.IsNumber(folded) && strings.Trim(folded, folded[:1]+" ") == ""
	return isOneLetter || marc21.IsPlaceholder(folded) || padding.Is(folded)
}

// countSaid counts, up to most, the different things that some subfields say in the fields
// with some tags. Saying a thing twice earns nothing, and neither does padding. counts may be nil.
func countSaid(r *marc.Record, codes string, most int, tags []string, counts func(marc.Field) bool) int {
	said := make([]string, 0, 4)
	for f := range r.All(tags...) {
		text := f.Text(codes)
		if counts != nil && !counts(f) || isPadding(text) {
			continue
		}
		if most == 1 {
			return 1
		}
		// The start of a long note is enough to know it again.
		if key := normalize.Fold(text[:min(len(text), 200)]); !slices.Contains(said, key) {
			said = append(said, key)
		}
		if len(said) == most {
			break
		}
	}
	return len(said)
}
