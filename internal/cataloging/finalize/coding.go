package finalize

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// setFixedData keeps 008 in step with the imprint, and makes one for a draft that
// has none. One of the wrong length is left for a person to mend.
func (fs *fields) setFixedData(issue Issue) {
	if fs.index("008") < 0 {
		fs.add(marc.Control("008", marc21.Fixed{}.String()))
	}
	fixed := &(*fs)[fs.index("008")]
	value := fixed.Field.Value
	at := func(from, to int) string { return marc.Positions(value, marc.Length008, from, to) }
	if at(0, 0) == "" {
		return
	}
	if day, _ := strconv.Atoi(at(0, 5)); day <= 0 {
		value = marc.SetPositions(value, 0, issue.Created.UTC().Format("060102"))
	}
	var imprint marc.Field
	if i := slices.IndexFunc(*fs, func(f Field) bool { return marc21.IsImprint(f.Field) }); i >= 0 {
		imprint = (*fs)[i].Field
	}
	value = marc.SetPositions(value, 6, datesFor(imprint.Text("c"), at(6, 14)))
	if !fixed.Typed {
		value = marc.SetPositions(value, 15, countryOf(imprint, at(15, 17), issue.Sources))
	}
	fixed.Field.Value = value
}

// datesFor returns 008/06-14 for a transcribed date. The coding stays as it is
// if the date bears out its first year.
func datesFor(transcribed, coded string) string {
	years := normalize.Years(transcribed)
	first, _ := strconv.Atoi(coded[1:min(5, len(coded))])
	// A year converted from another calendar may be one out.
	converted := len(years) > 0 && !slices.Contains(normalize.Numbers(transcribed), years[0])
	if len(years) == 0 || slices.Contains(years, first) || converted && max(first-years[0], years[0]-first) <= 1 {
		return coded
	}
	year := strconv.Itoa(years[0])
	switch open := strings.HasSuffix(strings.TrimRight(transcribed, " ].)"), "-"); {
	case strings.ContainsAny(coded[:1], "cdu"): // the status of a serial
		return coded[:1] + year + coded[5:]
	case open:
		return "m" + year + "9999"
	case len(years) > 1 && years[1] > years[0] && strings.Contains(transcribed, "-"):
		return "m" + year + strconv.Itoa(years[1])
	case len(years) > 1 && strings.ContainsAny(transcribed, "c©"):
		return "t" + year + strconv.Itoa(years[1])
	}
	return "s" + year + "    "
}

// countryOf returns 008/15-17 for an imprint: as the sources that name its place
// have coded it, or else as it is.
func countryOf(imprint marc.Field, coded string, sources []grid.Column) string {
	place, found := normalize.Key(imprint.Get("a")), coded
	for _, s := range slices.Backward(sources) {
		country := s.Record.FixedAt(15, 17)
		if _, known := marc21.Countries().Find(strings.TrimSpace(country)); !known || country == "xx " || place == "" || normalize.Key(marc21.Imprint(s.Record).Get("a")) != place {
			continue
		}
		if country == coded {
			return coded
		}
		found = country
	}
	return found
}

// setIndicators repairs obsolete indicators, and works out those of 245 afresh.
func (fs *fields) setIndicators() {
	language := marc.Positions(fs.first("008").Value, marc.Length008, 35, 37)
	for i := range *fs {
		f := &(*fs)[i]
		f.Field = marc21.WithCurrentIndicators(f.Field, language)
		if f.Field.Tag == "245" {
			f.Field = marc21.WithTitleIndicators(f.Field, language, fs.index("1XX") >= 0)
		}
		for j, script := range f.Scripts {
			f.Scripts[j].Ind1, f.Scripts[j].Ind2 = scriptIndicators(script, f.Field, language)
		}
	}
}

// scriptIndicators gives an 880 its partner's indicators, except that it counts
// its own article, and a subject in another script may be from no thesaurus.
func scriptIndicators(script, partner marc.Field, language string) (rune, rune) {
	script.Tag = partner.Tag
	script = marc21.WithCurrentIndicators(script, language)
	count := marc21.NonfilingIndicator(&script)
	if count != &script.Ind1 {
		script.Ind1 = partner.Ind1
	}
	if count != &script.Ind2 && (!script.Is("6XX") || script.Ind2 != '4') {
		script.Ind2 = partner.Ind2
	}
	return script.Ind1, script.Ind2
}

// setScriptCodes names the script of each 880 whose $6 does not. Catalogues need
// it to show Arabic and Hebrew from right to left.
func (fs fields) setScriptCodes() {
	for _, f := range fs {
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
