package authority

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// ByAddress is the search for the heading that a link leads to. The files give addresses with http.
func ByAddress(uri string) Search {
	uri = strings.TrimSpace(strings.TrimPrefix(uri, "(uri)"))
	return Search{URI: strings.Replace(uri, "https://", "http://", 1)}
}

// headingAt returns the heading that a link leads to, if it is known.
func headingAt(uri string, found map[Search][]Hit) (Heading, bool) {
	if hits := found[ByAddress(uri)]; len(hits) > 0 {
		return hits[0].Heading, true
	}
	return Heading{}, false
}

var lifeYears = [2]func() *regexp.Regexp{lazy.Regexp(`(\d{3,4})\??-|\bb\. ?(\d{3,4})`), lazy.Regexp(`-(?:approximately |ca\. )?(\d{3,4})|\bd\. ?(\d{3,4})`)}

// compareLives counts the years of birth and death on which two persons' headings agree, and
// those on which they differ. One year is no difference, as calendars and sources vary by that.
func compareLives(a, b Heading) (agreeing, differing int) {
	year := func(h Heading, pattern *regexp.Regexp) (n int) {
		if m := pattern.FindStringSubmatch(h.Label); m != nil && (h.Kind == Person || h.Kind == "") {
			n, _ = strconv.Atoi(m[1] + m[2])
		}
		return n
	}
	for _, pattern := range lifeYears {
		switch x, y := year(a, pattern()), year(b, pattern()); {
		case x == 0 || y == 0:
		case max(x-y, y-x) > 1:
			differing++
		default:
			agreeing++
		}
	}
	return agreeing, differing
}

// areNamesakes reports whether two headings are of different persons. One year may be disputed, if the other agrees.
func areNamesakes(a, b Heading) bool {
	agreeing, differing := compareLives(a, b)
	return differing > agreeing
}

// beside leaves out the headings that contradict those that a field is linked to, and puts first those that agree.
func beside(linked, headings []Heading) []Heading {
	agreement := func(h Heading) (n int) {
		for _, l := range linked {
			agreeing, _ := compareLives(l, h)
			n += agreeing
		}
		return n
	}
	headings = slices.DeleteFunc(headings, func(h Heading) bool {
		return slices.ContainsFunc(linked, func(l Heading) bool { return areNamesakes(l, h) })
	})
	slices.SortStableFunc(headings, func(a, b Heading) int { return agreement(b) - agreement(a) })
	return headings
}

// CheckLinks fails with [fault.ErrConflict] if the link to an address and another of a field's
// lead to different persons. found has the hits of [ByAddress], as far as they are known.
func CheckLinks(links []Link, uri string, found map[Search][]Hit) error {
	chosen, _ := headingAt(uri, found)
	for _, link := range links {
		if linked, ok := headingAt(link.Value, found); ok && areNamesakes(linked, chosen) {
			return fault.Conflict("The name is linked to %s, who is not %s. Unlink that first, if it is the wrong person.", linked.Label, chosen.Label)
		}
	}
	return nil
}
