package match

import (
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

type extent struct {
	// pages is the longest sequence, and total the sum of all.
	pages, total    int
	volumes, height int
	text            string
}

var (
	volumeUnits = setOf("v pt bd tomes tom mujallad ajza")
	// What these count is not pages.
	otherUnits = setOf("online microfiche microfiches microfilm reel reels sheet sheets map maps sound audio videodisc disc discs score atlas portfolio electronic cd dvd")
)

func extentOf(f marc.Field) extent {
	e := extent{text: shown(f.Text("a"))}
	terms := normalize.Terms(f.Text("a"))
	for i, term := range terms {
		n, err := strconv.Atoi(term)
		unit := ""
		if i+1 < len(terms) {
			unit = terms[i+1]
		}
		switch {
		case err != nil || otherUnits[unit]:
		case volumeUnits[unit] && i > 2: // v is five, among pages numbered in roman
			e.total += n
		case volumeUnits[unit] && e.volumes == 0:
			e.volumes = n
		case e.volumes > 0 && i > 0 && terms[i-1] == "in": // "2 v. in 1" is the binder's doing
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

func comparePages(a, b *Traits) observation {
	x, y := a.extent, b.extent
	gap := min(distance(x.pages, y.pages), distance(x.total, y.pages), distance(x.pages, y.total))
	switch {
	case x.pages == 0 || y.pages == 0:
		return observation{}
	case x.pages == y.pages:
		return observation{feature: pagesSame}
	case gap <= min(4, 1+x.pages/20):
		return observation{pagesNear, x.text, y.text}
	}
	return observation{pagesDiffer, x.text, y.text}
}

func compareVolumes(a, b *Traits) observation {
	switch x, y := a.extent.volumes, b.extent.volumes; {
	case x == 0 || y == 0 || x+y == 2:
		return observation{}
	case x == y:
		return observation{feature: volumesSame}
	}
	return observation{volumesDiffer, a.extent.text, b.extent.text}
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

func distance(a, b int) int { return max(a-b, b-a) }
