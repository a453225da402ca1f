package match

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var (
	partWords = wordlist.Named("part-words")
	cardinals = wordlist.Named("cardinals")
)

func isPartWord(term string) bool { return partWords.HasWord(term) }

// cutVolumes takes "vol. 2", "zweiter Teil" and the like out of terms, and returns their
// numbers. In a subfield that is for a part's number, a number needs no such word.
func cutVolumes(terms []string, isNumbering bool) (rest []string, volumes []int) {
	numberAt := func(i int) int {
		if i < 0 || i >= len(terms) {
			return 0
		}
		digits := terms[i]
		if !normalize.IsNumber(digits) {
			if digits, _ = cardinals.Word(digits); digits == "" {
				return 0
			}
		}
		n, _ := strconv.Atoi(digits)
		return n
	}
	if !isNumbering && !slices.ContainsFunc(terms, isPartWord) {
		return terms, nil
	}
	rest = make([]string, 0, len(terms))
	for i := 0; i < len(terms); i++ {
		switch n := numberAt(i); {
		case isPartWord(terms[i]) && numberAt(i+1) > 0 && numberAt(i+1) < 1000:
			for ; numberAt(i+1) > 0 && numberAt(i+1) < 1000 && len(volumes) < 2 || i+2 < len(terms) && terms[i+1] == "and" && numberAt(i+2) > 0; i++ {
				if n := numberAt(i + 1); n > 0 {
					volumes = append(volumes, n)
				}
			}
		// "In 3 volumes" tells of the whole.
		case n > 0 && n < 100 && i+2 == len(terms) && isPartWord(terms[i+1]) && normalize.IsNumber(terms[i]) && (i == 0 || !slices.Contains([]string{"in", "en"}, terms[i-1])):
			volumes, i = append(volumes, n), i+1
		case isNumbering && len(terms) == 1 && n > 0 && n < 1000:
			volumes = append(volumes, n)
		default:
			rest = append(rest, terms[i])
		}
	}
	return rest, volumes
}

// compareParts tells two volumes of a set apart, and a volume from its set.
func compareParts(a, b *Traits, x, y title) observation {
	ours, theirs := a.volumesIn(x), b.volumesIn(y)
	xLacks, yLacks := len(lacking(x.parts, y.all)) > 0, len(lacking(y.parts, x.all)) > 0
	name := func(volumes []int, t title) string {
		return orNone(strings.TrimSpace(strings.Trim(fmt.Sprint(volumes), "[]") + " " + strings.Join(t.parts, " ")))
	}
	// Under one number, a part may be named in other words. The same words but one name another part.
	differInAWord := len(lacking(x.parts, y.all)) < len(x.parts)/2 && len(lacking(y.parts, x.all)) < len(y.parts)/2
	switch bothNumbered := len(ours) > 0 && len(theirs) > 0; {
	case bothNumbered && !slices.Equal(ours, theirs), xLacks && yLacks && (!bothNumbered || differInAWord):
		return observation{partsDiffer, name(ours, x), name(theirs, y)}
	case bothNumbered:
		return observation{feature: partSame}
	case a.isRequest && len(ours) == 0, b.isRequest && len(theirs) == 0:
	case xLacks || yLacks || len(ours) > 0 && !b.mentions(y, ours) || len(theirs) > 0 && !a.mentions(x, theirs):
		return observation{partAgainstWhole, name(ours, x), name(theirs, y)}
	}
	return observation{}
}

// volumesIn returns which volume a record is of: by its title, or else by its edition statement or its ISBN.
func (tr *Traits) volumesIn(t title) []int {
	if len(t.volumes) > 0 {
		return slices.Compact(slices.Clone(t.volumes))
	}
	return tr.volumes
}

// mentions reports whether a record has a volume's number without a word for it, in its title or its series.
func (tr *Traits) mentions(t title, volumes []int) bool {
	return slices.Contains(t.whole, strconv.Itoa(volumes[0])) ||
		slices.ContainsFunc(tr.series, func(s numbered) bool { return len(s.numbers) > 1 && s.numbers[len(s.numbers)-1] == volumes[0] })
}

// compareHosts is for articles and chapters.
func compareHosts(a, b *Traits) observation {
	switch x, y := a.host, b.host; {
	case !a.isComponent || !b.isComponent || len(x.whole) == 0 || len(y.whole) == 0:
		return observation{}
	case abbreviatedOverlap(x.whole, y.whole) < 0.6:
		return observation{hostsDiffer, x.text, y.text}
	case a.firstPage > 0 && b.firstPage > 0 && distance(a.firstPage, b.firstPage) > 2:
		return observation{hostPagesDiffer, strconv.Itoa(a.firstPage), strconv.Itoa(b.firstPage)}
	}
	return observation{feature: hostSame}
}

var pageRange = lazy.Regexp(`(?:\b[Sp]p?\. ?|:)\[?(\d+)\]?-\d+`)

func firstPageOf(host marc.Field) (page int) {
	if m := pageRange().FindStringSubmatch(host.Text("g")); m != nil {
		page, _ = strconv.Atoi(m[1])
	}
	return page
}
