package marc21

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// Dates are 008/06-14: the type of date, and two dates.
type Dates string

func (d Dates) kind() byte     { return d[0] }
func (d Dates) first() string  { return string(d[1:5]) }
func (d Dates) second() string { return string(d[5:9]) }

// Coded reports whether the dates say anything.
func (d Dates) Coded() bool {
	return len(d) == 9 && (d.kind() == 'b' || d[1] >= '1' && d[1] <= '9')
}

// DatesOf returns a record's 008/06-14, or "" if its 008 is missing or of the wrong length.
func DatesOf(r *marc.Record) Dates {
	return Dates(r.FixedAt(6, 14))
}

// DatesFor returns 008/06-14 as a record's imprint and 362 give them. It returns the
// coded dates themselves if they agree with the record, or if the record does not
// show them to be wrong: its date may be of another calendar, or before Christ.
func DatesFor(r *marc.Record, coded Dates) Dates {
	if len(coded) != 9 {
		coded = "         "
	}
	imprint := spanOf(ImprintDate(r))
	if coded.kind() == 'b' || beforeChrist().MatchString(ImprintDate(r)) {
		return coded
	}
	if strings.ContainsAny(r.LeaderAt(7, 7), "si") {
		return serialDates(r, coded, imprint)
	}
	if len(imprint.years) == 0 {
		return coded
	}
	first := strconv.Itoa(imprint.years[0])
	agrees := coded.Coded() && bearsOut(r, coded, imprint)
	if agrees {
		first = coded.first()
	}
	switch isSingle := coded.kind() == 's' || coded.kind() == 'm' && coded.second() == "9999"; {
	case agrees && (!isSingle || first != strconv.Itoa(imprint.years[0])):
		return coded
	case imprint.open:
		return Dates("m" + first + "9999")
	case imprint.last > imprint.years[0]:
		return Dates("m" + first + strconv.Itoa(imprint.last))
	case agrees:
		return coded
	case len(imprint.years) > 1 && strings.ContainsAny(ImprintDate(r), "c©"):
		return Dates("t" + first + strconv.Itoa(imprint.years[1]))
	case coded.kind() == 'r' && coded.second() < first:
		return Dates("r" + first + coded.second())
	}
	return Dates("s" + first + "    ")
}

var (
	beforeChrist = lazy.Regexp(`(?i)\bB\. ?C\.|\bBCE?\b|v\. ?Chr|av\. ?J`)
	yearRange    = lazy.Regexp(`(\d{4})[\]?]* ?- ?[\[c©]*(\d{4}|\d{2})\b`)
	openRange    = lazy.Regexp(`\d[\]?]* ?-[\s\].)]*(<.*)?$`)
	hasCeased    = lazy.Regexp(`(?i)\b(ceased|ended|eingestellt|a cessé)\b.*`)
)

// A span is the years of the common era that a statement gives in so many words.
type span struct {
	years []int
	// last ends a range, and open means that a range has no end yet.
	last int
	open bool
}

func spanOf(statement string) (s span) {
	// What Years has converted from another calendar is too unsure to go by.
	if s.years = normalize.Years(statement); len(s.years) == 0 || !slices.Contains(normalize.Numbers(statement), s.years[0]) && len(normalize.Numbers(statement)) > 0 {
		return span{}
	}
	for _, m := range yearRange().FindAllStringSubmatch(statement, -1) {
		if m[1] == strconv.Itoa(s.years[0]) {
			s.last, _ = strconv.Atoi(m[1][:4-len(m[2])] + m[2])
		}
	}
	s.open = s.last == 0 && openRange().MatchString(statement)
	return s
}

// otherEras are how far the years of calendars in use today may be from the common
// era's and still look like them, by the countries that use them: Vikram, Saka, Ethiopian.
var otherEras = map[string][]int{"np ": {56, 57}, "ii ": {56, 57, -78, -79}, "et ": {-7, -8}, "ea ": {-7, -8}}

// bearsOut reports whether a record's statements have a year that is coded.
func bearsOut(r *marc.Record, coded Dates, imprint span) bool {
	years := slices.Clone(imprint.years)
	for f := range r.All("264", "533") {
		years = append(years, normalize.Years(f.Text("cd"))...)
	}
	return slices.ContainsFunc(years, func(year int) bool {
		text := strconv.Itoa(year)
		inRange := strings.ContainsRune("qik", rune(coded.kind())) && coded.first() <= text && text <= coded.second()
		return inRange || fits(coded.first(), year) || coded.kind() == 'p' && fits(coded.second(), year) ||
			slices.ContainsFunc(otherEras[r.FixedAt(15, 17)], func(offset int) bool { return fits(coded.first(), year-offset) })
	})
}

// fits reports whether a coded year, in which u is an unknown digit, may be a year.
func fits(coded string, year int) bool {
	return strings.HasPrefix(strconv.Itoa(year), strings.TrimRight(coded, "u")) && coded[0] != 'u'
}

// serialDates goes by the issues' own dates in 362, which may be a year or more from the imprint's.
func serialDates(r *marc.Record, coded Dates, imprint span) Dates {
	var began, ceased int
	for f := range r.All("362") {
		text := f.Get("a")
		ending := hasCeased().FindString(text)
		if _, after, isRange := strings.Cut(text, "-"); f.Ind1 == '0' && isRange && !openRange().MatchString(text) && !strings.HasSuffix(text, "-") {
			ending = after
		}
		if years := spanOf(strings.TrimSuffix(text, ending)).years; len(years) > 0 && began == 0 {
			began = years[0]
		}
		if years := spanOf(ending).years; len(years) > 0 && f.Ind1 != '0' || len(years) > 0 && coded.kind() == 'd' {
			ceased = years[len(years)-1]
		}
	}
	if began == 0 && len(imprint.years) > 0 && !strings.HasPrefix(strings.TrimLeft(ImprintDate(r), "[ "), "-") {
		began = imprint.years[0]
	}
	if !coded.Coded() && began > 0 {
		coded = Dates("u" + strconv.Itoa(began) + "uuuu")
		if imprint.open {
			coded = Dates("c" + coded.first() + "9999")
		}
	}
	if ceased = cmp.Or(ceased, imprint.last); ceased > 0 && coded.kind() != 'd' {
		return Dates("d" + coded.first() + strconv.Itoa(ceased))
	}
	return coded
}
