package merge

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

var (
	mentionsCarrier = lazy.Regexp(`(?i)\b(online|electronic|digiti[sz]|digital|internet|world wide web|micro(fi|form)|e-?books?\b|pdf\b|print version)`)
	notTheAuthor    = lazy.Regexp(`(?i)^(ed|tr|ill|com|ad[ap]|abr|retel)`)
	// ofOneEdition finds the subjects that are true of a translation or a retelling, but not of the work.
	ofOneEdition = lazy.Regexp(`(?i)\b(translations? (in|from)|adaptation|juvenile|large (type|print)|readers|textbooks|illustrations|specimens|audiobook|study guide|examinations|criticism and interp)`)
)

// testimony returns what a column's field says about this edition, if it may speak to that.
func (p *proposer) testimony(c *grid.Column, l marc.Linked) (marc.Linked, bool) {
	f, r := l.Field, &p.rules
	switch {
	case c.Aside || c.Verdict == match.Different:
		return l, false
	case p.isOurs(c, f):
		return l, c.Verdict == match.Same || c.Verdict == match.OtherFormat && !f.Is("9XX", "852")
	case f.Is(r.NeverTags...), marc21.IsLocal(f.Tag), f.Get("5") != "", f.Is("024") && f.Get("2") == "local":
		return l, false
	case c.Verdict == match.Same:
		return l, true
	case !f.IsControl() && !f.Is("1XX", "24X", "26X", "650", "651") && mentionsCarrier().MatchString(f.Text("abt")):
		return l, false
	case c.Verdict == match.OtherFormat:
		return withoutMedium(l), !f.Is(r.CarrierTags...)
	}
	// The rest of a call number has the other edition's date.
	if f.Is("050", "060") {
		l.Field = f.Without("b")
	}
	isEditor := f.Is("1XX") && notTheAuthor().MatchString(f.Text("e4"))
	return l, f.Is(r.WorkTags...) && !isEditor && !ofOneEdition().MatchString(f.Text("avx")) && (!f.Is("6XX") || f.Ind2 != '1')
}

// isOurs reports whether a field is the institution's own: by its $5, or by its tag in a record of ours.
func (p *proposer) isOurs(c *grid.Column, f marc.Field) bool {
	if owner := strings.Trim(f.Get("5"), " ."); owner != "" {
		return strings.EqualFold(owner, p.rules.Agency)
	}
	return f.Is(p.rules.ProtectedTags...) && p.rules.Owns(c) && strings.EqualFold(issuerOf(c), p.ownIssuer)
}

// ownIssuer returns the 003 of our records of this edition. A local catalogue
// may hold several libraries' records, whose local fields must not be mixed:
// ours have our code or, failing that, whatever the first has.
func ownIssuer(columns []grid.Column, rules Rules) string {
	var issuers []string
	for i := range columns {
		if c := &columns[i]; rules.Owns(c) && c.Verdict.SameEdition() && !c.Aside {
			issuers = append(issuers, issuerOf(c))
		}
	}
	if len(issuers) == 0 || slices.ContainsFunc(issuers, func(code string) bool { return strings.EqualFold(code, rules.Agency) }) {
		return rules.Agency
	}
	return issuers[0]
}

// withoutMedium takes $h out of a title, and keeps the punctuation that followed it.
func withoutMedium(l marc.Linked) marc.Linked {
	strip := func(f marc.Field) marc.Field {
		at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == "h" })
		if at < 1 {
			return f
		}
		f = f.Clone()
		_, after, _ := strings.Cut(f.Subfields[at].Value, "]")
		f.Subfields[at-1].Value = strings.TrimSpace(f.Subfields[at-1].Value) + after
		return f.Without("h")
	}
	if !l.Field.Is("245", "246") {
		return l
	}
	stripped := marc.Linked{Field: strip(l.Field)}
	for _, script := range l.Scripts {
		stripped.Scripts = append(stripped.Scripts, strip(script))
	}
	return stripped
}
