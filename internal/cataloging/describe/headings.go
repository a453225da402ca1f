package describe

import (
	"cmp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func (w *builder) withLink(element string, f marc.Field, h authority.Heading) marc.Field {
	linked, err := authority.Choose(f, h.URI)
	if err != nil {
		w.addError(element, "%v", err)
		return f
	}
	return linked
}

// fieldOf makes a field of a heading, in the block of tags that begins with a digit.
func fieldOf(h authority.Heading, block string) marc.Field {
	tag := h.Kind.Tag(block)
	parts := strings.Split(cleanText(h.Label), "--")
	f := marc.Plain(tag, parts[0])
	switch {
	case h.Field != nil && h.Field.Is("1XX") && h.Field.Get("a") != "":
		f = h.Field.Without("0123456789")
		f.Tag = block + f.Tag[1:]
		if f.Is("X30") { // an authority record counts the article in its second indicator
			f.Ind1 = f.Ind2
		}
		f.Ind2 = marc.Blank
		return f
	case f.Is("X00"):
		f = marc21.PersonalName(tag, parts[0])
	case f.Is("X10"):
		f = bodyName(tag, parts[0])
	case f.Is("X11"):
		f.Ind1 = '2'
	case f.Is("X30"):
		f.Ind1 = '0'
	}
	f.Add(cmp.Or(map[authority.Kind]string{authority.Place: "z", authority.Form: "v"}[h.Kind], "x"), parts[1:]...)
	return f
}
