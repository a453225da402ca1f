// Package holdings turns volume-level records, which repeat one description for
// each piece on the shelves, into one record with an 852 for each copy.
package holdings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A Mapping says which local field describes a copy, and the codes of the subfields
// that hold each fact. A fact may have several codes, or none.
type Mapping struct {
	Tag        string `yaml:"tag"`
	Location   string `yaml:"location"`
	CallNumber string `yaml:"call_number"`
	Copy       string `yaml:"copy"`
	Barcode    string `yaml:"barcode"`
	Volume     string `yaml:"volume"`

	// Institution is the holder of the copies, for 852 $a.
	Institution string `yaml:"-"`
}

// DefaultMapping reads 955 as HathiTrust's contributors write it. Only the copy
// number has no customary code, and takes that of 852.
func DefaultMapping() Mapping {
	return Mapping{Tag: "955", Barcode: "b", Volume: "v", Location: "d", CallNumber: "e", Copy: "t"}
}

const subfieldCodes = "abcdefghijklmnopqrstuvwxyz0123456789"

// Check names the first mistake in a mapping.
func (m Mapping) Check() error {
	if len(m.Tag) != 3 || strings.Trim(strings.ToLower(m.Tag), subfieldCodes) != "" || !marc21.IsLocal(m.Tag) {
		return fmt.Errorf("tag is %q; give a local field, such as 955", m.Tag)
	}
	owners := map[rune]string{}
	for _, fact := range []struct{ key, codes string }{
		{"location", m.Location}, {"call_number", m.CallNumber}, {"copy", m.Copy}, {"barcode", m.Barcode}, {"volume", m.Volume},
	} {
		if strings.Trim(fact.codes, subfieldCodes) != "" {
			return fmt.Errorf("%s is %q; give subfield codes alone, such as b or hi", fact.key, fact.codes)
		}
		for _, code := range fact.codes {
			if owner, taken := owners[code]; taken {
				return fmt.Errorf(`$%c is given for both %s and %s; change one, or set it to ""`, code, owner, fact.key)
			}
			owners[code] = fact.key
		}
	}
	return nil
}

// The Library of Congress logs its work in 955, with dates where others have barcodes.
var (
	workDate = lazy.Regexp(`(^|\s)((19|20)\d\d-?(0\d|1[0-2])-?[0-3]\d|\d\d[-/]\d\d[-/](\d\d){1,2})($|[\s;,.])`)
	// signature is a staff code with a date, which may be mistyped.
	signature = lazy.Regexp(`(?i)\b[a-z]{2,3}\d{2,3} \d{7,9}\b`)
)

// isCopy reports whether a field describes a copy of ours, and is not some other use of its tag.
func (m Mapping) isCopy(f marc.Field) bool {
	if f.Tag != m.Tag || signature().MatchString(f.Get("a")) {
		return false
	}
	if owner := strings.Trim(f.Get("5"), " ."); owner != "" && m.Institution != "" && !strings.EqualFold(owner, m.Institution) {
		return false
	}
	if barcode := f.Text(m.Barcode); barcode != "" {
		return !workDate().MatchString(barcode)
	}
	facts := f.Text(m.Location + m.CallNumber + m.Copy + m.Volume)
	return strings.TrimSpace(facts) != "" && !workDate().MatchString(facts)
}

// linkedLocation returns the 852 of a copy and its 880s, as yet without the institution.
func (m Mapping) linkedLocation(l marc.Linked) marc.Linked {
	location := marc.Linked{Field: m.location(l.Field)}
	for _, script := range l.Scripts {
		f := m.location(script)
		f.Tag, f.Subfields = script.Tag, slices.Insert(f.Subfields, 0, marc.Sub("6", script.Get("6")))
		location.Scripts = append(location.Scripts, f)
	}
	return location
}

func (m Mapping) location(f marc.Field) marc.Field {
	location := marc.Data("852", marc.Blank, marc.Blank, marc.Sub("3", f.Text(m.Volume)))
	location.Add("b", slices.Collect(f.Values(m.Location))...)
	if parts := slices.Collect(f.Values(m.CallNumber)); len(parts) > 0 {
		location.Add("h", parts[0])
		location.Add("i", parts[1:]...)
	}
	location.Add("t", f.Text(m.Copy))
	location.Add("p", f.Text(m.Barcode))
	for _, s := range f.Without(m.Location + m.CallNumber + m.Copy + m.Barcode + m.Volume + "56").Subfields {
		location.Add("x", note(m.Tag, s))
	}
	return location
}

// note keeps a subfield that has no place of its own in an 852.
func note(tag string, s marc.Subfield) string {
	return tag + s.Code + ": " + s.Value
}
