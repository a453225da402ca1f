package validate

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

func (c *checker) indicators(f field, def marc21.FieldDef) {
	if def.Ind1.Allows(f.Ind1) && def.Ind2.Allows(f.Ind2) {
		return
	}
	current := marc21.WithCurrentIndicators(f.Field, c.language)
	if f.Tag == "245" {
		current = marc21.WithTitleIndicators(current, c.language, mainEntry(c.record) != "")
	}
	if !def.Ind1.Allows(f.Ind1) {
		fixed := f
		fixed.Ind1 = current.Ind1
		c.indicator(f, "first", f.Ind1, def.Ind1)
		c.offer(settingTo(fixed.Ind1), fixed)
		c.guessUnless(len(def.Ind1.Values) <= 1 || f.Is("X00") && f.Ind1 == '2')
	}
	if !def.Ind2.Allows(f.Ind2) {
		fixed := f
		fixed.Ind2 = current.Ind2
		c.indicator(f, "second", f.Ind2, def.Ind2)
		c.offer(settingTo(fixed.Ind2), fixed)
		c.guessUnless(len(def.Ind2.Values) <= 1 || marc21.NonfilingIndicator(&f.Field) == &f.Ind2)
	}
}

func settingTo(indicator rune) string {
	if indicator == marc.Blank {
		return "Make it blank"
	}
	return "Set it to " + string(indicator)
}

// indicator reports a value that is not allowed.
func (c *checker) indicator(f field, which string, value rune, def marc21.IndicatorDef) {
	if len(def.Values) == 0 {
		c.report(Error, "indicator", f, "The %s indicator of %s is %s, but must be blank.", which, f.name(), shown(string(value)))
		return
	}
	c.report(Error, "indicator", f, "The %s indicator of %s (%s) is %s, but must be %s.",
		which, f.name(), def.Name, shown(string(value)), choices(def.Values))
}

// choices lists the current codes, as in "blank, 0 or 1".
func choices(codes marc21.Codes) string {
	var words []string
	for _, c := range codes {
		switch {
		case c.Obsolete:
		case c.Code == " ":
			words = append(words, "blank")
		default:
			words = append(words, strings.ReplaceAll(c.Code, " ", "#"))
		}
	}
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// source checks that $2 and the second indicator that announces it go together.
func (c *checker) source(f field, def marc21.FieldDef) {
	if seven, ok := def.Ind2.Values.Find("7"); !ok || !strings.Contains(seven.Name, "$2") {
		return
	}
	switch named := f.Get("2") != ""; {
	case f.Ind2 == '7' && !named:
		c.report(Error, "source", f, "%s has second indicator 7, so it needs a $2 that names the source.", f.name())
	case f.Ind2 != '7' && named && def.Ind2.Allows(f.Ind2):
		c.report(Warning, "source", f, "%s names its source in $2, which goes only with second indicator 7.", f.name())
	}
}

// nonfiling checks the count of characters that a title skips in filing. It
// only warns: which language a title is in cannot be known for certain.
func (c *checker) nonfiling(f field) {
	indicator := marc21.NonfilingIndicator(&f.Field)
	if indicator == nil || *indicator < '0' || *indicator > '9' {
		return
	}
	language := c.language
	if f.Tag == "242" {
		language = f.Get("y")
	}
	has, want := *indicator, marc21.NonfilingOf(f.Field, language)
	if has == want {
		return
	}
	if want == '0' {
		c.report(Warning, "nonfiling", f, "%s skips %c characters in filing, but its title does not seem to open with an article of that length.", f.name(), has)
	} else {
		c.report(Warning, "nonfiling", f, "%s opens with an article, so its nonfiling indicator should be %c, not %c.", f.name(), want, has)
	}
	// "A", "Die" or "Un" may be a name, a numeral or a word of another language, unless the
	// cataloguer has already taken it for an article. A record files under its 245, so that always has a fix.
	if f.Tag == "245" || want != '0' && (has != '0' || strings.HasPrefix(f.Get("a"), "The ")) {
		*indicator = want
		c.offer(settingTo(want), f)
		c.guessUnless(want != '0' && (has != '0' || strings.HasPrefix(f.Get("a"), "The ") || strings.HasPrefix(f.Get("a"), "al-")))
	}
}
