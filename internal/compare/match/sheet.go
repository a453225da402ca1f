package match

import (
	"math"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A sheet is a map's scale and the ground that it covers.
type sheet struct {
	scales []int
	// bounds are west, east, north and south, in degrees. It is nil unless all four can be read.
	bounds []float64
	text   string
}

var (
	scaleRatio = lazy.Regexp(`1 ?: ?(\d{1,3}(?:[ ,.'’]?\d{3})+)`)
	separators = strings.NewReplacer(" ", "", ",", "", ".", "", "'", "", "’", "")
)

func sheetOf(r *marc.Record) (s sheet) {
	for f := range r.All("255") {
		for _, m := range scaleRatio().FindAllStringSubmatch(f.Get("a"), -1) {
			s.scales = append(s.scales, normalize.Numbers(separators.Replace(m[1]))...)
		}
	}
	for f := range r.All("034") {
		s.scales = append(s.scales, normalize.Numbers(f.Text("b"))...)
		var bounds []float64
		for _, code := range []string{"d", "e", "f", "g"} {
			if angle, ok := degrees(f.Get(code)); ok {
				bounds = append(bounds, angle)
			}
		}
		if len(bounds) == 4 && s.bounds == nil {
			s.bounds, s.text = bounds, shown(f.Text("defg"))
		}
	}
	return s
}

// degrees reads a coordinate of 034, as hdddmmss or as decimal degrees.
func degrees(text string) (float64, bool) {
	digits := strings.TrimLeft(text, "NSEWnsew+-")
	angle, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return 0, false
	}
	if whole, _, _ := strings.Cut(digits, "."); len(whole) == 7 {
		angle = math.Floor(angle/10000) + math.Mod(math.Floor(angle/100), 100)/60 + math.Mod(angle, 100)/3600
	} else if len(whole) > 3 {
		return 0, false
	}
	if strings.ContainsAny(text[:1], "SWsw-") {
		angle = -angle
	}
	return angle, true
}

func compareSheets(a, b *Traits) observation {
	x, y := a.sheet, b.sheet
	if len(x.scales) > 0 && len(y.scales) > 0 && !shareAny(x.scales, y.scales) {
		return observation{scalesDiffer, "1:" + strconv.Itoa(x.scales[0]), "1:" + strconv.Itoa(y.scales[0])}
	}
	if x.bounds == nil || y.bounds == nil {
		return observation{}
	}
	for i := range x.bounds {
		// Two cataloguers read a margin differently, but the next sheet lies a whole width away.
		side := i &^ 1
		span := min(math.Abs(x.bounds[side]-x.bounds[side+1]), math.Abs(y.bounds[side]-y.bounds[side+1]))
		if math.Abs(x.bounds[i]-y.bounds[i]) > span/4 {
			return observation{coordinatesDiffer, x.text, y.text}
		}
	}
	return observation{}
}
