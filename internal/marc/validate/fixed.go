package validate

import (
	"fmt"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// oclcLevels are the encoding levels that OCLC added to Leader/17.
const oclcLevels = "EIJKLM"

// positions008 spares each record the sorting of its material's positions.
var positions008 = sync.OnceValue(func() map[marc21.Material][]marc21.Position {
	positions := map[marc21.Material][]marc21.Position{}
	for _, m := range append(marc21.Materials(), "") {
		positions[m] = marc21.Positions008(m)
	}
	return positions
})

func (c *checker) leader(f field) {
	if !c.wellFormed(&f, marc.LeaderLength) {
		return
	}
	for _, p := range marc21.LeaderPositions() {
		value := f.Value[p.From : p.To+1]
		if allows(p, value) || p.From == 17 && consistsOf(value, oclcLevels) {
			continue
		}
		c.position(f, p, value)
		if len(p.Codes) == 1 {
			c.offer("Set it to "+p.Codes[0].Code, f.withPositions(p.From, p.Codes[0].Code))
		}
	}
}

func (c *checker) controlField(f field) {
	switch f.Tag {
	case "005":
		if _, err := time.Parse("20060102150405.0", f.Value); err != nil {
			c.report(Warning, "date", f, "005 is %q, but should be a date and time, as in 20240131235959.0.", f.Value)
		}
	case "006":
		c.field006(f)
	case "007":
		if f.Value == "" || !strings.Contains("acdfghkmoqrstvz", f.Value[:1]) {
			c.report(Error, "fixed-code", f, "007 must open with the code for a category of material, such as c for an electronic resource.")
		}
	case "008":
		c.field008(f)
	}
}

func (c *checker) field006(f field) {
	if !c.wellFormed(&f, marc21.Length006) {
		return
	}
	material := marc21.MaterialOf006(f.Value[:1])
	if material == "" {
		c.report(Error, "fixed-code", f, "006/00 (Form of material) is %s, which is not a type of material.", shown(f.Value[:1]))
	}
	for _, p := range marc21.Positions006(material) {
		if !allows(p, f.Value[p.From:p.To+1]) {
			c.position(f, p, f.Value[p.From:p.To+1])
		}
	}
}

func (c *checker) field008(f field) {
	if !c.wellFormed(&f, marc.Length008) {
		return
	}
	for _, p := range positions008()[marc21.MaterialOf(c.record.Leader)] {
		switch value := f.Value[p.From : p.To+1]; {
		case p.From == 0:
			if _, err := time.Parse("060102", value); err != nil {
				c.report(Warning, "date", f, "008/00-05 (%s) is %s, but should be a day, as yymmdd.", p.Name, shown(value))
			}
		case p.From == 7 || p.From == 11:
			if !consistsOf(value, "0123456789u") && value != "||||" && !consistsOf(value, " ") && !isMonth(f.Value, p) {
				c.report(Error, "date", f, "%s (%s) is %s, but must be four digits, with u for one that is unknown.", place(f, p), p.Name, shown(value))
			}
		case p.From == 15 && value != "|||":
			c.code(f, "008/15-17", countries, strings.TrimRight(value, " "))
		case p.From == 35 && value != "|||" && value != "   ":
			c.code(f, "008/35-37", languages, value)
		case !allows(p, value):
			c.position(f, p, value)
		}
	}
	c.codedDates(f)
	c.codedPlace(f)
}

// isMonth reports whether p holds the month of a detailed date that has no day.
func isMonth(field008 string, p marc21.Position) bool {
	return p.From == 11 && field008[6] == 'e' && isDigits(field008[11:13]) && field008[13:15] == "  "
}

// wellFormed reports whether the positions of a fixed field can be read. It replaces
// placeholders for blanks with real blanks, so that they give one finding and not many.
func (c *checker) wellFormed(f *field, length int) bool {
	name := f.Tag
	if name == marc.LeaderTag {
		name = "The leader"
	}
	if n := utf8.RuneCountInString(f.Value); n != length {
		c.report(Error, "fixed-length", *f, "%s has %d characters, but must have %d.", name, n, length)
		return false
	}
	if blanked := marc.Blanks(f.Value); blanked != f.Value {
		c.report(Error, "fixed-blank", *f, "%s has a sign such as # or ^ in the place of a blank.", name)
		f.Value = blanked
		c.offer("Put in blanks", *f)
	}
	if len(f.Value) != length {
		c.report(Error, "fixed-code", *f, "%s has a character outside ASCII, which no position allows.", name)
		return false
	}
	return true
}

func allows(p marc21.Position, value string) bool {
	if _, ok := p.Codes.Find(value); ok || len(p.Codes) == 0 {
		return true
	}
	if _, ranged := p.Codes.Find("001-999"); ranged {
		return isDigits(value)
	}
	if !p.Repeatable {
		return false
	}
	for i := range len(value) {
		_, ok := p.Codes.Find(value[i : i+1])
		// Some lists give the fill character only for the whole span.
		if !ok && value[i] != '|' && value[i] != marc.Blank {
			return false
		}
	}
	return true
}

// position reports a value that a position does not allow.
func (c *checker) position(f field, p marc21.Position, value string) {
	severity := Error
	if f.Tag != marc.LeaderTag && consistsOf(value, " ") {
		severity = Warning // left uncoded, which misleads no one
	}
	if len(p.Codes) > 20 {
		c.report(severity, "fixed-code", f, "%s (%s) is %s, which is not among its codes.", place(f, p), p.Name, shown(value))
		return
	}
	c.report(severity, "fixed-code", f, "%s (%s) is %s, but takes %s.", place(f, p), p.Name, shown(value), choices(p.Codes))
}

// place names a position, as in "008/18-21".
func place(f field, p marc21.Position) string {
	name := strings.Replace(f.Tag, marc.LeaderTag, "Leader", 1)
	if p.From == p.To {
		return fmt.Sprintf("%s/%02d", name, p.From)
	}
	return fmt.Sprintf("%s/%02d-%02d", name, p.From, p.To)
}

func (f field) withPositions(from int, value string) field {
	f.Value = f.Value[:from] + value + f.Value[from+len(value):]
	return f
}
