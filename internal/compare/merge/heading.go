package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// dateWords stand beside the years of a heading, and have changed with the rules.
var dateWords = []string{"b", "d", "fl", "ca", "or", "born", "died"}

// headingTerms returns the terms of a heading without its roles.
func headingTerms(f marc.Field) (terms []string) {
	for _, s := range f.Subfields {
		if !s.In(normalize.Letters) || s.In("iu"+marc21.RelatorCode(f)) {
			continue
		}
		some := normalize.Terms(s.Value)
		if s.Code == "d" {
			some = slices.DeleteFunc(some, func(term string) bool { return slices.Contains(dateWords, term) })
		}
		terms = append(terms, some...)
	}
	return terms
}

func linkKey(link string) string {
	return strings.TrimPrefix(strings.TrimPrefix(strings.Trim(link, " ,./"), "https://"), "http://")
}

// authorityOf parts a $0 into the file that it points to, and the number there.
func authorityOf(link string) (file, number string) {
	link = linkKey(strings.TrimPrefix(link, "(uri) "))
	at := strings.LastIndexAny(link, ")/") + 1
	return link[:at], strings.ReplaceAll(link[at:], " ", "")
}

// hasOtherAuthority reports whether a testimony and a choice point to two records of one authority file.
func (c *choice) hasOtherAuthority(t *testimony) bool {
	other := false
	for link := range t.Field.Values("0") {
		file, number := authorityOf(link)
		for _, have := range c.testimonies[:min(len(c.testimonies), maxNearby)] {
			for ourLink := range have.Field.Values("0") {
				ourFile, ourNumber := authorityOf(ourLink)
				if ourNumber == number {
					return false
				}
				other = other || ourFile == file
			}
		}
	}
	return other
}

// A form is one wording of a heading, and the testimonies that have it.
type form struct {
	testimonies []*testimony
	terms       []string
	score       float64
}

// rankForms returns a heading's wordings, the best first. A form is supported by
// those who have it, and by those whose form it completes.
func (p *proposer) rankForms(c *choice, merit func(*testimony) float64) []*form {
	var forms []*form
	byKey := map[string]*form{}
	for _, t := range c.voters() {
		// Another language of cataloguing has its own forms of names.
		if t != c.origin && t.key != c.origin.key && (t.group == "name" && !p.speaks(t.from) || byKey[t.key] == nil && len(forms) == maxNearby) {
			continue
		}
		if byKey[t.key] == nil {
			byKey[t.key] = &form{terms: headingTerms(t.Field)}
			forms = append(forms, byKey[t.key])
		}
		byKey[t.key].testimonies = append(byKey[t.key].testimonies, t)
	}
	for _, f := range forms {
		f.score = p.supportOf(f, forms) * merit(f.best())
	}
	slices.SortStableFunc(forms, func(a, b *form) int { return cmp.Compare(b.score, a.score) })
	return forms
}

func (p *proposer) supportOf(f *form, forms []*form) float64 {
	var backers []*testimony
	factor := 1.0
	for _, other := range forms {
		if other == f || isSubsequence(other.terms, f.terms) {
			backers = append(backers, other.testimonies...)
		} else if p.hasSlipOf(f.best(), other.best()) {
			factor = 0.3
		}
	}
	support, lines := weightOf(backers)
	// A library that copies a record does look at its headings, so copies count for a little.
	copies := len(slices.DeleteFunc(backers, func(t *testimony) bool { return t.from.isDuplicate })) - lines
	if marc21.IsGarbled(f.best().Field.Text(normalize.Letters)) {
		factor = 0.01
	}
	if slices.ContainsFunc(f.testimonies, func(t *testimony) bool { return t.Field.Get("0") != "" }) {
		factor *= 2
	}
	return factor * (support + 0.3*float64(max(copies, 0)))
}

var olderDates = lazy.Regexp(`\b(b|d|ca|fl|cent)\b`)

// best returns the testimony that writes a form best: with today's words for dates,
// with $v for a form subdivision and with its diacritics. Among equals it is the first.
func (f *form) best() *testimony {
	merits := func(t *testimony) []int {
		field := t.Field
		return []int{
			truth(!marc21.IsGarbled(field.Text(normalize.Letters))), truth(marc21.Thesaurus(field) != ""), truth(!olderDates().MatchString(field.Get("d"))),
			truth(field.Is("6XX") && field.Get("v") != ""), truth(hasDiacritics(field.Without(marc21.RelatorCode(field)))),
		}
	}
	if len(f.testimonies) == 1 {
		return f.testimonies[0]
	}
	return slices.MaxFunc(f.testimonies, func(a, b *testimony) int { return slices.Compare(merits(a), merits(b)) })
}

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}

// takeBestForm gives a heading its best wording. What is not part of the wording, such as its roles, stays.
func (p *proposer) takeBestForm(c *choice, merit func(*testimony) float64) {
	if len(c.testimonies) == 1 {
		return
	}
	forms := p.rankForms(c, merit)
	if best := forms[0].best(); best != c.origin {
		c.form = best
		reworded := marc21.PunctuatedHeading(withWording(c.Field, best), p.style.Punctuation)
		if best.key == c.origin.key {
			reworded.Subfields = append(reworded.Subfields, slices.DeleteFunc(slices.Clone(c.Field.Subfields), func(s marc.Subfield) bool { return !s.In("01") })...)
		} else {
			c.doubt(Check, "")
		}
		c.changeField(reworded, "%s has a better form than %s.", best.from.Label, quote(wordingOf(c.origin.Field)))
	}
	if len(forms) > 1 && forms[1].score >= closeFrom*forms[0].score && !isSubsequence(forms[1].terms, forms[0].terms) {
		rival := forms[1].best()
		c.doubt(CloseCall, "%s has %s.", rival.from.Label, quote(wordingOf(rival.Field)))
	}
}

func wordingOf(f marc.Field) string {
	return f.Without("i" + marc21.RelatorCode(f)).Text(normalize.Letters)
}

// withWording returns a heading with a testimony's wording, and without links.
func withWording(f marc.Field, t *testimony) marc.Field {
	relator := marc21.RelatorCode(f)
	reworded := marc.Data(f.Tag[:1]+t.Field.Tag[1:], t.Field.Ind1, f.Ind2)
	if f.Is("6XX") {
		reworded.Ind2 = t.Field.Ind2
	}
	take := func(from marc.Field, wanted func(marc.Subfield) bool) {
		for _, s := range from.Subfields {
			if wanted(s) {
				reworded.Subfields = append(reworded.Subfields, s)
			}
		}
	}
	take(f, func(s marc.Subfield) bool { return s.In("683i") })
	take(t.Field, func(s marc.Subfield) bool { return s.In(normalize.Letters) && !s.In("iu"+marc21.RelatorCode(t.Field)) })
	for role := range f.Values(relator) {
		reworded.Add(marc21.RelatorCode(reworded), role)
	}
	take(f, func(s marc.Subfield) bool { return s.In("u245") })
	return reworded
}

// addLinks gives a heading that has none the $0 and $1 that came with its very wording.
func (p *proposer) addLinks(c *choice) {
	for _, code := range []string{"0", "1"} {
		at := slices.IndexFunc(c.testimonies, func(t *testimony) bool { return t.key == c.form.key && t.Field.Get(code) != "" })
		if at < 0 || c.Field.Get(code) != "" {
			continue
		}
		linked := c.Field.Clone()
		for link := range c.testimonies[at].Field.Values(code) {
			linked.Add(code, strings.TrimRight(link, " ,"))
		}
		c.changeField(linked, "$%s is from %s.", code, c.testimonies[at].from.Label)
	}
}

// improveHeading is for the headings that keep the wording that they came with.
func (p *proposer) improveHeading(c *choice) {
	if p.isAdded(c) {
		c.Field = marc21.PunctuatedHeading(asVariantTitle(c.Field, p.first("245")), p.style.Punctuation)
	}
	p.correctWords(c)
	p.addLinks(c)
}
