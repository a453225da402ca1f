package describe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/authority"
	"github.com/marcgrid/marcgrid/internal/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

func (w *work) people() []NamedPerson {
	if slices.Contains(w.Unlisted, "names") {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.Names), func(p NamedPerson) bool { return oneLine(p.Name) == "" })
}

// names makes the first author, or else the first artist, the main entry.
func (w *work) names() (fields []marc.Linked) {
	people := w.people()
	roles := make([][]Choice, len(people))
	for i, p := range people {
		roles[i] = w.roles(cmp.Or(p.Role, "author"))
	}
	first := func(code string) int {
		return slices.IndexFunc(roles, func(own []Choice) bool {
			return slices.ContainsFunc(own, func(role Choice) bool { return role.Value == code })
		})
	}
	main := first("aut")
	if main < 0 {
		main = first("art")
	}
	for i, p := range people {
		block := "7"
		if i == main {
			block = "1"
		}
		typed := marc21.PersonalName(block+"00", oneLine(p.Name))
		latin := marc21.PersonalName(block+"00", cmp.Or(oneLine(p.Romanized), oneLine(p.Name)))
		if p.Heading != nil {
			if latin = fieldOf(*p.Heading, block); scriptOf(p.Name).linkage == "" {
				typed = latin
			}
		}
		name := linked(withRoles(typed, roles[i]), withRoles(latin, roles[i]))
		if p.Heading != nil {
			name.Field = w.withLink("names", name.Field, *p.Heading)
		}
		fields = append(fields, name)
	}
	return fields
}

var betweenRoles = lazy.Regexp(`(?i),? and |[,/&]`)

// roles reads one role or several, as in "author and illustrator".
func (w *work) roles(text string) (roles []Choice) {
	for _, word := range betweenRoles().Split(text, -1) {
		role, ok := choose(Roles, word)
		if !ok {
			w.refuse("names", "The role %q is not one of %s.", strings.TrimSpace(word), labelsOf(Roles))
		}
		roles = append(roles, role)
	}
	return roles
}

func withRoles(f marc.Field, roles []Choice) marc.Field {
	f = f.Clone()
	if n := len(f.Subfields); n > 0 && !strings.HasSuffix(f.Subfields[n-1].Value, "-") {
		f.Subfields[n-1].Value = marc21.Unpunctuated(f.Subfields[n-1].Value) + ","
	}
	term := "e"
	if f.Is("X11") {
		term = "j"
	}
	last := len(roles) - 1
	for _, role := range roles[:last] {
		f.Add(term, role.Label+",")
	}
	f.Add(term, marc21.WithStop(roles[last].Label))
	for _, role := range roles {
		f.Add("4", role.Value)
	}
	return f
}

func (w *work) withLink(element string, f marc.Field, h authority.Heading) marc.Field {
	linked, err := authority.Choose(f, h.URI)
	if err != nil {
		w.refuse(element, "%v", err)
		return f
	}
	return linked
}

// tagEndings gives the last two digits of the tag for each kind of heading.
var tagEndings = map[authority.Kind]string{
	authority.Person: "00", authority.Body: "10", authority.Meeting: "11", authority.Title: "30", authority.Event: "47",
	authority.Period: "48", authority.Topic: "50", authority.Place: "51", authority.Form: "55",
}

// fieldOf makes a field of a heading, in the block of tags that begins with a digit.
func fieldOf(h authority.Heading, block string) marc.Field {
	if h.Kind == "" && block == "6" {
		h.Kind = authority.Topic
	}
	tag := block + cmp.Or(tagEndings[h.Kind], "00")
	parts := strings.Split(oneLine(h.Label), "--")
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
	case f.Is("X10", "X11"):
		f.Ind1 = '2'
	case f.Is("X30"):
		f.Ind1 = '0'
	}
	f.Add(cmp.Or(map[authority.Kind]string{authority.Place: "z", authority.Form: "v"}[h.Kind], "x"), parts[1:]...)
	return f
}

// subjects puts a FAST heading under the tag of its kind, and any other term in 653.
func (w *work) subjects() (fields []marc.Field) {
	for _, k := range w.Keywords {
		if k.Heading == nil || k.Heading.Scheme != authority.FAST {
			fields = append(fields, marc.Plain("653", oneLine(k.Text)))
			continue
		}
		f := fieldOf(*k.Heading, "6")
		f.Ind2 = '7'
		f.Add("2", "fast")
		fields = append(fields, w.withLink("keywords", f, *k.Heading))
	}
	return fields
}
