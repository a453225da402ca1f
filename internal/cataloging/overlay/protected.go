package overlay

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// protectedTags are the numbers, the notes on a library's own copy, its links and its holdings.
var protectedTags = strings.Fields("001 003 004 009 035 049 079 541 561 562 563 583 79X 841 842 843 844 845 85X 86X 87X 89X")

// Protects reports whether a field of a home record passes through.
func (s *System) Protects(f marc.Field) bool {
	if link, isScript := f.Linkage(); isScript && f.Tag == "880" {
		f.Tag = link.Tag
	}
	return f.Is(protectedTags...) || marc21.IsLocal(f.Tag) || f.Is(s.Keep...) || f.Is(s.Own...) || f.Is(s.Items...) ||
		f.Get("5") != "" || strings.EqualFold(f.Get("9"), "local") || f.Get("2") == "local" || f.Is("76X", "77X", "78X") && linksWithin(f)
}

// linksWithin reports whether a linking entry points to another record of the library's own system.
func linksWithin(f marc.Field) bool {
	for number := range f.Values("w") {
		if !strings.HasPrefix(number, "(OCoLC)") && !strings.HasPrefix(number, "(DLC)") {
			return true
		}
	}
	return f.Text("09") != ""
}

// Protected returns the fields of a home record that pass through, in their order.
func (s *System) Protected(home *marc.Record) (fields []marc.Field) {
	for _, l := range home.Linked() {
		if s.Protects(l.Field) {
			fields = append(append(fields, l.Field), l.Scripts...)
		}
	}
	return fields
}

// isOfSomeSystem reports whether a field is where some system keeps its number or its items.
// Another library's would overlay an unrelated record, or add that library's copies.
func (s *System) isOfSomeSystem(f marc.Field) bool {
	claims := func(other *System) bool { return f.Is(other.Own...) || f.Is(other.Items...) }
	return f.Is("001", "003", "004") || claims(s) || marc21.IsLocal(f.Tag) && slices.ContainsFunc(Presets(), claims)
}

// NoteCode returns the subfield in which a field of holdings, an item or a link takes a note for staff, or "".
func (s *System) NoteCode(f marc.Field) string {
	for _, system := range append(Systems{s}, Presets()...) {
		if system.ItemNote != "" && f.Is(system.Items...) {
			return system.ItemNote
		}
	}
	if f.Is("852", "856", "86X", "87X") {
		return "x"
	}
	return ""
}
