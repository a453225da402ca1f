package match

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

type extent struct {
	// pages is the longest sequence, and total the sum of all.
	pages, total int
	// volumes counts the volumes, discs or other pieces. isOpen means that more are to come.
	volumes              int
	isOpen, isBoundAsOne bool
	minutes, height      int
	text                 string
}

var (
	units        = wordlist.Named("extent-units")
	thousands    = lazy.Regexp(`\b(\d)[,.'](\d{3})\b`)
	typedOne     = lazy.Regexp(`(\d)l p`)
	pageSpan     = lazy.Regexp(`^(?:pp?\.|pages|S\.|Seiten) ?\[?(\d{1,5}\]?-\d{1,5})`)
	openNumbered = lazy.Regexp(`(?i)^\s*[^\d]*\pL\.? *<?\d+ *-\s*>?\s*([():;]|$)`)
)

func extentOf(f marc.Field) extent {
	text := f.Text("a")
	// Old records break off $a at a comma.
	if rest := f.Get("b"); strings.HasSuffix(text, ",") && rest != "" && normalize.IsNumber(rest) {
		text += " " + rest
	}
	e := extent{text: shown(text)}
	if e.isOpen = strings.Contains(text, "-") && openNumbered().MatchString(text); e.isOpen {
		return e
	}
	if mayHaveThousands(text) {
		text = thousands().ReplaceAllString(text, "$1$2")
	}
	// A typewriter has l for 1.
	if strings.Contains(text, "l p") {
		text = typedOne().ReplaceAllString(text, "${1}1 p")
	}
	if m := pageSpan().FindStringSubmatch(text); m != nil {
		pages := normalize.Numbers(m[1])
		e.pages, e.volumes = max(pages[1]-pages[0]+1, 0), 1
		e.total = e.pages
		return e
	}
	terms := normalize.Terms(text)
	for i, term := range terms {
		if !normalize.IsNumber(term) {
			continue
		}
		n, err := strconv.Atoi(term)
		if err != nil {
			continue
		}
		switch unit := unitAfter(terms, i); {
		case unit == "none":
		case e.volumes > 0 && i > 0 && (terms[i-1] == "in" || terms[i-1] == "en"): // "2 v. in 1" is the binder's doing
			e.isBoundAsOne = n == 1
		case unit == "minutes":
			e.minutes = max(e.minutes, n)
		case unit == "volumes" && i > 2: // v is five, among pages numbered in roman
			e.total += n
		case unit == "volumes" || unit == "pieces":
			e.volumes = cmp.Or(e.volumes, n)
		default:
			e.pages, e.total = max(e.pages, n), e.total+n
		}
	}
	if e.volumes == 0 && e.pages > 8 {
		e.volumes = 1
	}
	if sizes := normalize.Numbers(f.Get("c")); len(sizes) > 0 && sizes[0] >= 8 && strings.Contains(f.Get("c"), "cm") {
		e.height = sizes[0]
	}
	return e
}

// mayHaveThousands saves most extents the cost of a pattern.
func mayHaveThousands(text string) bool {
	for i := 2; i < len(text); i++ {
		if isDigit(rune(text[i-2])) && strings.IndexByte(",.'", text[i-1]) >= 0 && isDigit(rune(text[i])) {
			return true
		}
	}
	return false
}

// unitAfter says what the number at i counts. It is "" for pages.
func unitAfter(terms []string, i int) string {
	if i+1 == len(terms) {
		return ""
	}
	unit, _ := units.Word(terms[i+1])
	return unit
}

func comparePages(a, b *Traits) observation {
	x, y := a.extent, b.extent
	gap := min(distance(x.pages, y.pages), distance(x.total, y.pages), distance(x.pages, y.total))
	switch {
	case x.minutes > 0 && y.minutes > 0:
		return compareTimes(x, y)
	case x.pages == 0 || y.pages == 0:
		return observation{}
	case x.pages == y.pages:
		return observation{feature: pagesSame}
	// In a pamphlet one page more is another text.
	case gap <= min(4, (min(x.pages, y.pages)+8)/20):
		return observation{pagesNear, x.text, y.text}
	case 5*gap <= min(x.pages, y.pages):
		return observation{pagesDiffer, x.text, y.text}
	}
	return observation{pagesFarApart, x.text, y.text}
}

func compareTimes(x, y extent) observation {
	switch gap := distance(x.minutes, y.minutes); {
	case gap == 0:
		return observation{feature: pagesSame}
	case gap <= 2:
		return observation{pagesNear, x.text, y.text}
	}
	return observation{pagesDiffer, x.text, y.text}
}

func compareVolumes(a, b *Traits) observation {
	x, y := a.extent, b.extent
	isOne := func(e extent) bool { return e.volumes == 1 && e.pages > 8 }
	isTimed := func(e extent) bool { return e.minutes > 0 }
	switch {
	// The pages of a set may be counted through.
	case x.pages == y.pages && x.pages > 8, x.isBoundAsOne && isOne(y), y.isBoundAsOne && isOne(x):
		return observation{}
	case isOne(x) && (y.isOpen || y.volumes > 1), isOne(y) && (x.isOpen || x.volumes > 1), isTimed(x) && y.isOpen, isTimed(y) && x.isOpen:
		return observation{setAgainstVolume, x.text, y.text}
	case x.volumes == 0 || y.volumes == 0 || x.volumes+y.volumes == 2:
		return observation{}
	case x.volumes == y.volumes:
		return observation{feature: volumesSame}
	}
	return observation{volumesDiffer, x.text, y.text}
}

func compareHeights(a, b *Traits) observation {
	switch x, y := a.extent.height, b.extent.height; {
	case x == 0 || y == 0 || distance(x, y) == 2:
		return observation{}
	case distance(x, y) < 2:
		return observation{feature: heightSame}
	default:
		return observation{heightsDiffer, strconv.Itoa(x) + " cm", strconv.Itoa(y) + " cm"}
	}
}
