package match

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// dates are what a record says of when it was published.
type dates struct {
	// from and to bound the year of publication; they differ if it is uncertain or the work came out over years.
	from, to int
	// all has every year given, those of copyright and printing too.
	all []int
	// ceased is the last year of a serial that has ended.
	ceased int
	// hijri is the year as an Arabic or Persian book gives it.
	hijri   int
	isGuess bool
	// isOpen means that more volumes are to come, and isSpan that they came out from one year to another.
	isOpen, isSpan bool
	text           string
}

func datesOf(r *marc.Record) (d dates) {
	written := marc21.Imprint(r).Text("c")
	d.all = normalize.Years(written)
	kind, first, last := r.FixedAt(6, 6), r.FixedAt(7, 10), r.FixedAt(11, 14)
	from, _ := strconv.Atoi(strings.ReplaceAll(first, "u", "0"))
	to, _ := strconv.Atoi(strings.ReplaceAll(first, "u", "9"))
	if end, err := strconv.Atoi(strings.ReplaceAll(last, "u", "9")); err == nil && strings.ContainsAny(kind, "qmik") && end > to && end < 9999 {
		to = end
	}
	switch {
	case kind == "d" && strings.HasPrefix(written, "-"): // only the end is given
		d.from, d.to, d.all = from, to, nil
	case from >= 1400 && to < 2100 && (len(d.all) == 0 || slices.ContainsFunc(d.all, func(y int) bool { return y >= from && y <= to })):
		d.from, d.to = from, to
	case len(d.all) > 0: // what is transcribed is more often right than what is coded
		d.from, d.to = d.all[0], d.all[0]
	}
	if from >= 1400 && from == to {
		d.all = append(d.all, from)
	}
	for f := range r.All("264") {
		d.all = append(d.all, normalize.Years(f.Get("c"))...)
	}
	if kind == "d" {
		d.ceased, _ = strconv.Atoi(last)
	}
	d.isOpen, d.isSpan = kind == "m" && last == "9999", kind == "m" && d.to > d.from
	if numbers := normalize.Numbers(written); len(numbers) > 0 && numbers[0] > 1200 && numbers[0] < 1500 && d.from > 1800 {
		d.hijri = numbers[0]
	}
	d.isGuess = strings.Contains(written, "?")
	d.text = shown(cmp.Or(written, first))
	return d
}

func compareDates(a, b *Traits) observation {
	x, y := a.dates, b.dates
	switch gap := max(x.from-y.to, y.from-x.to); {
	case x.from == 0 || y.from == 0:
		return observation{feature: dateMissing}
	case x.from == y.from:
		return observation{feature: dateSame}
	// Two sets that each began and ended in other years are two printings.
	case x.isSpan && y.isSpan && x.to != y.to:
		return observation{dateShared, x.text, y.text}
	// A year of the Hijra spans two of ours.
	case gap == 1 && x.hijri > 0 && x.hijri == y.hijri:
		return observation{feature: dateSame}
	case gap <= 0, gap == 1 && (x.isGuess || y.isGuess):
		return observation{dateWithin, x.text, y.text}
	case slices.Contains(x.all, y.from) || slices.Contains(y.all, x.from):
		return observation{dateShared, x.text, y.text}
	case gap == 1:
		return observation{dateNear, x.text, y.text}
	}
	return observation{datesDiffer, x.text, y.text}
}
