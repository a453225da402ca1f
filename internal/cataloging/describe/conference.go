package describe

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// meeting finds the name, number, year and place in "Mill Forum (3rd, 1998, Rye)". Colons may part them too.
var meeting = lazy.Regexp(`^(.+?)\s*\((?:(\d{1,3}\pL{0,3}\.?)\s*[:,;]\s*)?(\d{4}(?:-\d{2,4})?)(?:\s*[:,;]\s*(.+))?\)\.?$`)

// conference returns the entry of the conference, in the block of tags that begins with a digit, or the zero field.
func (w *builder) conference(block string) marc.Field {
	text := w.value("conference")
	if text == "" {
		return marc.Field{}
	}
	m := meeting().FindStringSubmatch(text)
	if m == nil {
		w.warn("conference", "If the item gives its number, year and place, add them in brackets, as in (3rd, 1998, Portland).")
		return marc.Data(block+"11", '2', marc.Blank, marc.Sub("a", text))
	}
	f := marc.Data(block+"11", '2', marc.Blank, marc.Sub("a", m[1]), marc.Sub("n", m[2]), marc.Sub("d", m[3]), marc.Sub("c", strings.TrimSpace(m[4])))
	last := len(f.Subfields) - 1
	for i := 1; i < last; i++ {
		f.Subfields[i].Value += " :"
	}
	f.Subfields[1].Value = "(" + f.Subfields[1].Value
	f.Subfields[last].Value += ")"
	return f
}
