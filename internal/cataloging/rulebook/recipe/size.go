package recipe

import (
	"fmt"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// maxSize stops a recipe that doubles its text with every step.
const maxSize = 4 << 20

var errTooLarge = fmt.Errorf("the record would grow past %d MB; look for a step that copies text into itself", maxSize>>20)

func checkSize(r *marc.Record) error {
	size := 0
	for i := range r.Fields {
		size += sizeOf(r.Fields[i])
	}
	if size > maxSize {
		return errTooLarge
	}
	return nil
}

func sizeOf(f marc.Field) int {
	const markup = 40 // what a field or subfield takes in MARCXML, roughly
	size := markup + len(f.Value)
	for _, s := range f.Subfields {
		size += markup + len(s.Value)
	}
	return size
}
