package holdings

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// sameCopy reports whether two 852s are of one copy. A barcode decides, except that
// volumes bound together share one. Fields without barcodes must say the same.
func sameCopy(a, b marc.Field) bool {
	return copyKey(a) == copyKey(b) &&
		(a.Get("3") == "" || b.Get("3") == "" || normalize.Key(a.Get("3")) == normalize.Key(b.Get("3")))
}

func copyKey(f marc.Field) string {
	if barcode := unspaced(f.Get("p")); barcode != "" {
		return "barcode " + barcode
	}
	return normalize.Key(f.Get("3")) + "$" + normalize.FieldKey(f)
}

// A copySet holds the copies of one title, each once.
type copySet struct {
	copies []marc.Linked
	byKey  map[string][]int // a long serial has thousands of pieces
}

// add adds copies, and returns how many of them were there already.
func (s *copySet) add(copies []marc.Linked) (repeated int) {
	for _, c := range copies {
		key := copyKey(c.Field)
		if i := slices.IndexFunc(s.byKey[key], func(at int) bool { return sameCopy(s.copies[at].Field, c.Field) }); i >= 0 {
			known := &s.copies[s.byKey[key][i]]
			known.Field = mergeCopies(known.Field, c.Field)
			if len(known.Scripts) == 0 {
				known.Scripts = c.Scripts
			}
			repeated++
			continue
		}
		if s.byKey == nil {
			s.byKey = map[string][]int{}
		}
		s.byKey[key] = append(s.byKey[key], len(s.copies))
		s.copies = append(s.copies, c)
	}
	return repeated
}
