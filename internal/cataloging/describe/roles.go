package describe

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// Roles are what an agent can have done, by their MARC relator codes.
var Roles = []Choice{
	{Value: "aut", Label: "author"}, {Value: "art", Label: "artist"}, {Value: "ctb", Label: "contributor"},
	{Value: "edt", Label: "editor", Aliases: []string{"ed", "eds"}}, {Value: "ill", Label: "illustrator"},
	{Value: "trl", Label: "translator", Aliases: []string{"tr", "trans"}}, {Value: "isb", Label: "issuing body"},
	{Value: "adp", Label: "adapter"}, {Value: "ctg", Label: "cartographer"}, {Value: "com", Label: "compiler", Aliases: []string{"comp"}},
	{Value: "cmp", Label: "composer"}, {Value: "dgc", Label: "degree committee member", Aliases: []string{"committee member"}},
	{Value: "dgs", Label: "degree supervisor", Aliases: []string{"supervisor", "advisor", "adviser"}},
	{Value: "hnr", Label: "honoree", Aliases: []string{"honouree"}}, {Value: "ive", Label: "interviewee"}, {Value: "ivr", Label: "interviewer"},
	{Value: "nrt", Label: "narrator"}, {Value: "orm", Label: "organizer", Aliases: []string{"organiser"}}, {Value: "pht", Label: "photographer"},
	{Value: "spn", Label: "sponsor"}, {Value: "win", Label: "writer of introduction", Aliases: []string{"introduction"}},
	{Value: "wpr", Label: "writer of preface", Aliases: []string{"preface"}},
}

var betweenRoles = lazy.Regexp(`(?i),? and |[,/&]`)

// roles reads one role or several, as in "author and illustrator".
func (w *builder) roles(text string) (roles []Choice) {
	for _, word := range betweenRoles().Split(text, -1) {
		role, ok := choose(Roles, word)
		if !ok {
			w.addError("names", "The role %q is not one of %s.", strings.TrimSpace(word), labelsOf(Roles))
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
