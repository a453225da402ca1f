package finalize

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// addFixedData makes an 008 for a draft that has none.
func (fs *fields) addFixedData(issue Issue) {
	if fs.index("008") >= 0 {
		return
	}
	r, value := fs.record("26X", "362"), marc21.Fixed{}.String()
	dates := marc21.DatesFor(r, marc21.Dates(value[6:15]))
	fs.add(marc.Control("008", value[:6]+string(dates)+countryOf(marc21.Imprint(r), issue.Sources)+value[18:]))
}

// setDayEntered fills 008/00-05 if it is empty. An 008 of the wrong length is left for a person to mend.
func (fs *fields) setDayEntered(issue Issue) {
	fixed := &(*fs)[fs.index("008")].Field
	if entered := marc.Positions(fixed.Value, marc.Length008, 0, 5); entered != "" && !strings.ContainsAny(entered, "123456789") {
		fixed.Value = marc.SetPositions(fixed.Value, 0, issue.Created.UTC().Format("060102"))
	}
}

// countryOf returns 008/15-17 as the sources that name an imprint's place have coded it, if they agree.
func countryOf(imprint marc.Field, sources []grid.Column) string {
	const unknown = "xx "
	place, found := normalize.Key(imprint.Get("a")), unknown
	for _, s := range sources {
		country := s.Record.FixedAt(15, 17)
		if _, known := marc21.Countries().Find(strings.TrimSpace(country)); !known || country == unknown || place == "" || normalize.Key(marc21.Imprint(s.Record).Get("a")) != place {
			continue
		}
		if found != unknown && found != country {
			return unknown
		}
		found = country
	}
	return found
}

// setScriptCodes names the script of each 880 whose $6 does not. Catalogues need
// it to show Arabic and Hebrew from right to left.
func (fs *fields) setScriptCodes(Issue) {
	for _, f := range *fs {
		for i, field := range f.Scripts {
			link, _ := field.Linkage()
			if strings.Trim(link.Script, "/r") != "" { // more than an orientation
				continue
			}
			if script, ok := marc21.ScriptOf(field.Text(normalize.Letters)); ok {
				f.Scripts[i] = field.WithLinkage(marc.Linkage{Tag: f.Field.Tag, Script: script.Code})
			}
		}
	}
}
