package describe

import (
	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var (
	// The item number begins at the last cutter. LC has no classes I, O, W, X and Y.
	lcNumber    = lazy.Regexp(`^([A-HJ-NP-VZ][A-Z]{0,2}) ?(\d{1,4}(?:\.\d+)?(?: ?\.[A-Z]\d+)??) ?(\.?[A-Z]\d+[a-z]*(?: \d{4}[a-z]?)?|\b\d{4}[a-z]?)?$`)
	deweyNumber = lazy.Regexp(`^(\d{3}(?:/?\.[\d/]+)?)(?: (\S.*))?$`)
)

// classNumbers tells the scheme of each number by its shape. Any other is the library's own.
func (w *builder) classNumbers() (fields []marc.Field) {
	for _, text := range splitSemicolons(w.value("class_number")) {
		if m := lcNumber().FindStringSubmatch(text); m != nil {
			fields = append(fields, marc.Data("050", marc.Blank, '4', marc.Sub("a", m[1]+m[2]), marc.Sub("b", m[3])))
		} else if m := deweyNumber().FindStringSubmatch(text); m != nil {
			fields = append(fields, marc.Data("082", '0', '4', marc.Sub("a", m[1]), marc.Sub("b", m[2])))
		} else {
			w.warn("class_number", "%s is not a Library of Congress or Dewey number, so it is kept as the library's own, in 099.", text)
			fields = append(fields, marc.Plain("099", text))
		}
	}
	return fields
}
