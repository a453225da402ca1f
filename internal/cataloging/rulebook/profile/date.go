package profile

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/format/yamlfile"
)

// dates says which of the W3C's dates an element takes, and what besides.
type dates struct {
	// least is an index in precisions.
	least          int
	circa, undated bool
}

var (
	precisions = []string{"year", "month", "day"}
	// layouts has one for each precision, and then those with a time of day.
	layouts = []string{"2006", "2006-01", time.DateOnly, "2006-01-02T15:04Z07:00", time.RFC3339}
	// w3cDate is stricter than time.Parse, which takes an hour of one digit.
	w3cDate = lazy.Regexp(`^\d{4}(-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?)?)?$`)
	circa   = lazy.Regexp(`(?i)^(ca\.?|circa) *`)
)

func (p *parser) dates(w elementYAML, f *form) {
	if at := cmp.Or(append(yamlfile.Texts{w.Precision}, w.Allow...)...); at.Given() && f.kind != dateForm {
		p.mistake(at, `"precision" and "allow" need "form: date"`)
		return
	}
	if w.Precision.Given() {
		f.dates.least = max(0, slices.Index(precisions, oneOf(p, w.Precision, "the precision", precisions)))
	}
	var allowed []string
	for _, text := range w.Allow {
		allowed = append(allowed, oneOf(p, text, "what a date allows", []string{"ca.", "undated"}))
		f.dates.circa, f.dates.undated = slices.Contains(allowed, "ca."), slices.Contains(allowed, "undated")
	}
}

// read returns a date in its standard spelling or, if it is invalid, a description of what
// is expected.
func (d dates) read(text string) (date, wanted string) {
	if d.undated && strings.EqualFold(text, "undated") {
		return "undated", ""
	}
	date, prefix := text, ""
	if d.circa && circa().MatchString(text) {
		date, prefix = circa().ReplaceAllString(text, ""), "ca. "
	}
	for _, layout := range layouts[d.least:] {
		if _, err := time.Parse(layout, date); err == nil && w3cDate().MatchString(date) {
			return prefix + date, ""
		}
	}
	shapes := []string{"YYYY", "YYYY-MM", "YYYY-MM-DD"}[d.least:]
	if d.circa {
		shapes = append(shapes, "ca. "+shapes[0])
	}
	if d.undated {
		shapes = append(shapes, "undated")
	}
	return text, "a real date written as " + joinWithOr(shapes)
}
