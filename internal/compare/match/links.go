package match

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A link is a linking entry, by which a record names another.
type link struct {
	tag     string
	numbers []identifier.ID
	issn    string
	title   []string
}

func linkOf(f marc.Field) link {
	l := link{tag: strings.Clone(f.Tag)}
	for text := range f.Values("w") {
		if number, isLCCN := strings.CutPrefix(text, "(DLC)"); isLCCN {
			if id, ok := identifier.LCCN.Parse(number); ok {
				l.numbers = append(l.numbers, id)
			}
		} else if id, ok := identifier.OCLC.Parse(text); ok && strings.HasPrefix(text, "(") {
			l.numbers = append(l.numbers, id)
		}
	}
	if l.issn, _ = identifier.ParseISSN(f.Get("x")); f.Is("780", "785") {
		name, _, _ := strings.Cut(f.Get("t"), " (")
		name, _, _ = strings.Cut(name, " / ")
		l.title = titleTerms(name)
	}
	return l
}

// linkTo returns the tag of the entry in which a record names another by a number.
func (tr *Traits) linkTo(other *Traits) string {
	for _, l := range tr.links {
		// A record that has merged with the one that it links to has that number as its own.
		if shareAny(l.numbers, other.numbers) && !shareAny(l.numbers, tr.numbers) ||
			l.issn != "" && other.isSerial && slices.Contains(other.issns, l.issn) && !slices.Contains(tr.issns, l.issn) {
			return l.tag
		}
	}
	return ""
}

// compareLinks believes a cataloguer who has linked two records as two things.
func compareLinks(a, b *Traits) observation {
	switch tags := []string{a.linkTo(b), b.linkTo(a)}; {
	case slices.Contains(tags, "776"):
		return observation{feature: linkedAsFormats}
	case tags[0] == "773" && a.standsForHost && !b.isComponent, tags[1] == "773" && b.standsForHost && !a.isComponent:
		return observation{feature: linkedAsHost}
	case tags[0] != "" || tags[1] != "":
		return observation{feature: linkedApart}
	}
	return observation{}
}

// compareSerialTitles finds a change of title, which makes a new serial.
func compareSerialTitles(a, b *Traits, x, y title) observation {
	if !a.isSerial || !b.isSerial {
		return observation{}
	}
	names := func(tr *Traits, tag string, t title) bool {
		return slices.ContainsFunc(tr.links, func(l link) bool {
			return l.tag == tag && (slices.Equal(l.title, t.proper) || slices.Equal(l.title, t.whole))
		})
	}
	succeeds := names(a, "785", y) && names(b, "780", x) || names(b, "785", x) && names(a, "780", y)
	isLinked := names(a, "785", y) || names(a, "780", y) || names(b, "785", x) || names(b, "780", x)
	isReworded := len(lacking(x.proper, y.all))+len(lacking(y.proper, x.all)) > 0
	// A serial may be continued by one of its own title, and then both versions of its record say so.
	bothSaySo := names(a, "785", x) && names(b, "785", y)
	if isReworded || succeeds && !bothSaySo || isLinked && !slices.Equal(x.whole, y.whole) && !slices.Equal(x.proper, y.proper) {
		return observation{titleChanged, x.text, y.text}
	}
	return observation{}
}

// compareRuns compares when two serials ended. Their beginnings are compared as dates.
func compareRuns(a, b *Traits) observation {
	switch x, y := a.dates.ceased, b.dates.ceased; {
	case x == 0 || y == 0:
		return observation{}
	case distance(x, y) <= 1:
		return observation{feature: runSame}
	default:
		return observation{runsDiffer, strconv.Itoa(x), strconv.Itoa(y)}
	}
}
