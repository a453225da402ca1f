package marc21

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
)

var (
	hasBegun  = lazy.Regexp(`(?i)\b(began|begins|commenc)`)
	hasCeased = lazy.Regexp(`(?i)\b(ceased|publication ended|ended with|eingestellt|a cessé).*`)
	// inOneForm marks a note that may be about another version than the record's.
	inOneForm = lazy.Regexp(`(?i)\b(print|paper|online|microfiche|CD-ROM)\b`)
	// closedRun parts the first issue, which may be unknown, from the last.
	closedRun   = lazy.Regexp(`^(.*?\d{4}[^-]*|\s*)-(.*\d{4}[^-]*)$`)
	issueNumber = lazy.Regexp(`(?i)\b(no|nr)\. ?\d{4}(/\d+)?`)
	twoYears    = lazy.Regexp(`(\d{4})[/-](\d{2,4})\b`)
)

// runOf returns the years that 362 gives for a serial's first issue and for its last.
func runOf(r *marc.Record) (began, ceased []int) {
	for f := range r.All("362") {
		text := f.Get("a")
		if inOneForm().MatchString(text) {
			continue
		}
		ending := hasCeased().FindString(text)
		beginning := strings.TrimSuffix(text, ending)
		if m := closedRun().FindStringSubmatch(text); f.Ind1 == '0' && m != nil {
			beginning, ending = m[1], m[2]
		}
		if f.Ind1 == '0' || hasBegun().MatchString(beginning) {
			began = append(began, issueYears(beginning)...)
		}
		// A new series may follow the one that ceased.
		if years := issueYears(ending); len(years) > 0 && !openRange().MatchString(ending) {
			ceased = years
		}
	}
	return began, ceased
}

// issueYears returns the years in the designation of an issue, with both of "1939/47".
func issueYears(designation string) []int {
	designation = issueNumber().ReplaceAllString(designation, "")
	years := spanOf(designation).years
	for _, m := range twoYears().FindAllStringSubmatch(designation, -1) {
		if year := completed(m[2], m[1]); len(years) > 0 && year > years[0] && year <= latestYear {
			years = append(years, year)
		}
	}
	return years
}

// serialDates goes by the issues' own dates in 362, which may be years from the imprint's.
func serialDates(r *marc.Record, coded Dates, imprint span) Dates {
	began, ceased := runOf(r)
	// An issue for 1990/91 may be coded by either year or by the year it came out, and the only issue of a serial by its last.
	belies := func(year string, issues []int) bool {
		return len(issues) > 0 && !strings.Contains(year, "u") && !slices.ContainsFunc(slices.Concat(issues, imprint.years, []int{imprint.last}), func(y int) bool {
			return fits(year, y-1) || fits(year, y) || fits(year, y+1)
		})
	}
	if imprint.uncertain {
		imprint = span{}
	}
	if !coded.Coded() && len(imprint.years) > 0 && !notFirstYear().MatchString(ImprintDate(r)) {
		began = append(began, imprint.years[0])
	}
	if len(began) > 0 && coded.first() == coded.second() {
		began = append(began, ceased...)
	}
	switch {
	case len(began) == 0:
	case !coded.Coded() && strings.ContainsRune("cd", rune(coded.kind())) && coded.second()[0] != ' ', coded.Coded() && belies(coded.first(), began):
		coded = coded[:1] + Dates(strconv.Itoa(began[0])) + coded[5:]
	case !coded.Coded() && imprint.open:
		coded = Dates("c" + strconv.Itoa(began[0]) + "9999")
	case !coded.Coded():
		coded = Dates("u" + strconv.Itoa(began[0]) + "uuuu")
	}
	last := imprint.last
	if len(ceased) > 0 {
		last = slices.Max(ceased)
	}
	if last > 0 && (coded.kind() != 'd' || coded.second() == "9999" || belies(coded.second(), ceased)) {
		if !coded.Coded() {
			return Dates("duuuu" + strconv.Itoa(last))
		}
		return Dates("d" + coded.first() + strconv.Itoa(last))
	}
	return coded
}
