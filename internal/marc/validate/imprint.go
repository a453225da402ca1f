package validate

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// codedDates holds 008/06-14 against the imprint and 362. Either may be the one that is wrong.
func (c *checker) codedDates(f field) {
	coded := marc21.Dates(f.Value[6:15])
	should := marc21.DatesFor(c.record, coded)
	if should == coded {
		return
	}
	var statements []string
	if date := marc21.ImprintDate(c.record); date != "" {
		statements = append(statements, fmt.Sprintf("%s $c has “%s”", marc21.Imprint(c.record).Tag, marc21.Unpunctuated(date)))
	}
	for issues := range c.record.All("362") {
		statements = append(statements, fmt.Sprintf("362 has “%s”", marc21.Unpunctuated(issues.Get("a"))))
	}
	c.report(Warning, "imprint-date", f, "008/06-14 (Dates) is %s, but %s.", shown(string(coded)), strings.Join(statements, " and "))
	c.suggest("Set it to "+strings.ReplaceAll(string(should), " ", "#"), f.withPositions(6, string(should)))
}

// codedPlace holds 008/15-17 against the place of publication.
func (c *checker) codedPlace(f field) {
	coded := f.Value[15:18]
	should := marc21.CountryFor(c.record, coded)
	if should == coded {
		return
	}
	imprint := marc21.Imprint(c.record)
	country, _ := marc21.Countries().Find(strings.TrimSpace(should))
	c.report(Warning, "imprint-place", f, "008/15-17 (Place of publication) is %s, but %s $a has “%s”.", shown(coded), imprint.Tag, marc21.Unpunctuated(imprint.Get("a")))
	c.suggest(fmt.Sprintf("Set it to %s (%s)", country.Code, country.Name), f.withPositions(15, should))
}
