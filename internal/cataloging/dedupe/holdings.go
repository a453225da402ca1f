package dedupe

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// withHoldings returns the base with the other members' holdings, items and local
// fields, and the base's system with what it takes to let all of them pass through.
func withHoldings(members []Member, base int) (*overlay.System, *marc.Record) {
	system, home := *members[base].System, members[base].Record.Clone()
	for i, m := range members {
		if i == base {
			continue
		}
		system.Keep = slices.Concat(system.Keep, m.System.Keep, []string{foreignTag})
		theirs := slices.DeleteFunc(m.System.Protected(m.Record), func(f marc.Field) bool { return f.Is("001", "003", "035") })
		scripts, holdings := highestLinks(home)
		for _, f := range theirs {
			if !isSaidAlready(f, members[:i], members[base]) {
				home.Add(marked(relinked(f.Clone(), scripts, holdings), m, members[base].System))
			}
		}
	}
	return &system, home
}

// isSaidAlready finds a note or link that the master has, word for word, from another member. Like holdings may be two copies, and both stay.
func isSaidAlready(f marc.Field, earlier []Member, base Member) bool {
	has := func(m Member) bool { return m.System.Protects(f) && slices.ContainsFunc(m.Record.Fields, f.Equal) }
	isAboutNoCopy := f.Is("856", "76X", "77X", "78X") || f.Tag < "840" && f.Get("5") != ""
	return isAboutNoCopy && f.Get("6") == "" && (has(base) || slices.ContainsFunc(earlier, has))
}

// foreignTag is the field that MARC 21 has for carrying a field without its meaning.
const foreignTag = "886"

// marked says in a field whose it is. A system's own field would make the loader
// take the master for that member, so it is wrapped in an 886.
func marked(f marc.Field, owner Member, kept *overlay.System) marc.Field {
	name := owner.code() + " " + owner.System.Number(owner.Record)
	switch code := owner.System.NoteCode(f); {
	case f.IsControl():
		return marc.Data(foreignTag, '1', marc.Blank, marc.Sub("2", "marc21"), marc.Sub("a", f.Tag), marc.Sub("b", f.Value), marc.Sub("5", strings.TrimSpace(name)))
	case f.Is(owner.System.Own...), f.Is(kept.Own...):
		wrapped := marc.Data(foreignTag, '2', marc.Blank, marc.Sub("2", "marc21"), marc.Sub("a", f.Tag), marc.Sub("b", strings.ReplaceAll(string([]rune{f.Ind1, f.Ind2}), " ", "#")))
		wrapped.Subfields = append(append(wrapped.Subfields, f.Subfields...), marc.Sub("5", strings.TrimSpace(name)))
		return wrapped
	case code != "":
		f.Add(code, "From "+strings.TrimSpace(name))
	case f.Get("5") == "":
		f.Add("5", strings.TrimSpace(name))
	}
	return f
}

// hasHoldingsLink reports whether a field's $8 ties a pattern to its enumeration.
func hasHoldingsLink(f marc.Field) bool { return f.Is("853", "854", "855", "86X", "87X") }

// holdingsLink reads the 2 of "2.1", and returns what follows it.
func holdingsLink(link string) (number int, rest string) {
	rest = strings.TrimLeft(link, "0123456789")
	number, _ = strconv.Atoi(link[:len(link)-len(rest)])
	return number, rest
}

// highestLinks returns the highest numbers that a record uses in $6, and in the $8 of holdings.
func highestLinks(r *marc.Record) (scripts, holdings int) {
	for _, f := range r.Fields {
		if link, ok := f.Linkage(); ok {
			scripts = max(scripts, link.Number)
		}
		if number, _ := holdingsLink(f.Get("8")); hasHoldingsLink(f) {
			holdings = max(holdings, number)
		}
	}
	return scripts, holdings
}

// relinked moves a field's links beyond those in use, or one member's issues would be read by another's pattern.
func relinked(f marc.Field, scripts, holdings int) marc.Field {
	if link, ok := f.Linkage(); ok && link.Number > 0 {
		link.Number += scripts
		f = f.WithLinkage(link)
	}
	for i, s := range f.Subfields {
		if number, rest := holdingsLink(s.Value); s.Code == "8" && number > 0 && hasHoldingsLink(f) {
			f.Subfields[i].Value = strconv.Itoa(number+holdings) + rest
		}
	}
	return f
}
