package merge

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

func (p *proposer) sameLink(t *testimony) *choice {
	return p.nearby(t, func(c *choice) bool { return resemble(c.Field.Text("ast"), t.Field.Text("ast"), 0.6) })
}

// refuseLink is for the linking entries, which name records on the witness's own carrier.
func (p *proposer) refuseLink(t *testimony) Cause {
	switch {
	case t.from.standing == otherCarrier:
		return OtherCarrier
	// The host of a whole book is a library's bound volume, or a vendor's package.
	case t.Field.Is("773") && !strings.ContainsAny(p.base.Record.LeaderAt(7, 7), "ab"):
		return OfCopy
	}
	return p.refuseIfFilled(t)
}

// improveLink gives a linking entry the ISSN or ISBN that it lacks.
func (p *proposer) improveLink(c *choice) {
	for _, t := range c.voters()[1:] {
		for _, code := range []string{"x", "z"} {
			if number := t.Field.Get(code); number != "" && c.Field.Get(code) == "" && t.from.standing == sameCarrier {
				f := c.Field.Clone()
				f.Add(code, number)
				c.changeField(f, "$%s is from %s.", code, t.from.Label)
			}
		}
	}
}

// improveNumbering closes a serial's open numbering, if a witness knows its last issue.
func (p *proposer) improveNumbering(c *choice) {
	for _, t := range c.voters()[1:] {
		ours, theirs := normalize.Numbers(c.Field.Get("a")), normalize.Numbers(t.Field.Get("a"))
		if t.from.standing == sameCarrier && len(ours) > 0 && len(theirs) > len(ours) && slices.Equal(ours, theirs[:len(ours)]) && t.Field.Ind1 == c.Field.Ind1 {
			c.change(t.Linked, "%s has more of the numbering.", t.from.Label)
			c.form = t
		}
	}
}

var proxied = lazy.Regexp(`(?i)proxy|login\?|/sfx|openathens|idm\.oclc`)

// refuseAddress lets in only where an online resource itself is to be had.
func (p *proposer) refuseAddress(t *testimony) Cause {
	switch f := t.Field; {
	case f.Get("u") == "":
		return Empty
	case p.carrier != marc21.Online:
		return OtherCarrier
	case proxied().MatchString(f.Get("u")):
		return OfCopy
	case !p.speaks(t.from) && f.Text("3xyz") != "" && len(p.byGroup[t.group]) > 0:
		return OtherLanguage
	}
	return ""
}
