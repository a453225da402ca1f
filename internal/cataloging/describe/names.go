package describe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// agents returns those whose names were given.
func (w *builder) agents() []Agent {
	if slices.Contains(w.Unlisted, "names") {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.Names), func(a Agent) bool { return cleanText(a.Name) == "" })
}

// supervisors returns those of a thesis, who share one box.
func (w *builder) supervisors() (agents []Agent) {
	names, latin := splitSemicolons(w.value("supervisor")), splitSemicolons(cleanText(w.Romanized["supervisor"]))
	for i, name := range names {
		agents = append(agents, Agent{Name: name, Role: "dgs"})
		if len(latin) == len(names) {
			agents[i].Romanized = latin[i]
		}
	}
	return agents
}

// names makes the first author, or else the first artist, composer or cartographer, the main entry.
// Without any of them, the conference is.
func (w *builder) names() (fields []marc.Linked) {
	agents := append(w.agents(), w.supervisors()...)
	roles := make([][]Choice, len(agents))
	for i, a := range agents {
		roles[i] = w.roles(cmp.Or(a.Role, a.usualRole()))
	}
	first := func(code string) int {
		return slices.IndexFunc(roles, func(own []Choice) bool {
			return slices.ContainsFunc(own, func(role Choice) bool { return role.Value == code })
		})
	}
	main := -1
	for _, creator := range []string{"aut", "art", "cmp", "ctg"} {
		if main < 0 {
			main = first(creator)
		}
	}
	for i, a := range agents {
		block := "7"
		if i == main {
			block = "1"
		}
		fields = append(fields, w.entry(a, block, roles[i]))
	}
	if main < 0 {
		return append(fields, marc.Linked{Field: w.conference("1")})
	}
	return append(fields, marc.Linked{Field: w.conference("7")})
}

// issuer returns the added entry of a government document's agency, or the zero field.
func (w *builder) issuer() marc.Field {
	f := bodyName("710", w.value("issuer"))
	if len(f.Subfields) == 0 {
		return marc.Field{}
	}
	if f.Get("b") != "" { // then $a is the government, though it be a town that MARC has no code for
		f.Ind1 = '1'
	}
	return withRoles(f, w.roles("issuing body"))
}

func (a Agent) usualRole() string {
	if a.Kind == authority.Body {
		return "issuing body"
	}
	return "author"
}

// entry makes the field of an agent, in the block of tags that begins with a digit.
func (w *builder) entry(a Agent, block string, roles []Choice) marc.Linked {
	h := a.Heading
	if h != nil && !slices.Contains([]authority.Kind{"", authority.Person, authority.Body, authority.Meeting}, h.Kind) {
		w.addError("names", "%s is a %s. Choose a person or an organisation, or type the name.", h.Label, h.Kind)
		h = nil
	}
	if h == nil {
		original, latin := a.field(block, a.Name), a.field(block, cmp.Or(cleanText(a.Romanized), a.Name))
		return linked(withRoles(original, roles), withRoles(latin, roles))
	}
	taken := *h
	taken.Kind = cmp.Or(h.Kind, a.Kind, authority.Person)
	latin := fieldOf(taken, block)
	original := latin
	if !isLatin(a.Name) {
		original = a.field(block, a.Name)
	}
	name := linked(withRoles(original, roles), withRoles(latin, roles))
	name.Field = w.withLink("names", name.Field, taken)
	return name
}

func (a Agent) field(block, name string) marc.Field {
	if a.Kind == authority.Body {
		return bodyName(block+"10", cleanText(name))
	}
	return marc21.PersonalName(block+"00", cleanText(name))
}

// bodyName makes a heading of a name such as "Maine. Department of Mills". A full stop
// parts a body from its unit, unless it ends an abbreviation or stands within brackets.
func bodyName(tag, name string) marc.Field {
	f := marc.Data(tag, '2', marc.Blank)
	code, unit := "a", ""
	for part := range strings.SplitAfterSeq(name, ". ") {
		unit += part
		if text := strings.TrimSpace(unit); marc21.Unpunctuated(text) != text && strings.Count(text, "(") == strings.Count(text, ")") {
			f.Add(code, text)
			code, unit = "b", ""
		}
	}
	f.Add(code, unit)
	if isJurisdiction(f.Get("a")) {
		f.Ind1 = '1'
	}
	return f
}
