package marc21

import (
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var places = wordlist.Named("places")

// CountryFor returns 008/15-17 as a record's imprint gives it. It returns the code itself unless
// the first place is a well-known one, named with nothing after it, and no place bears the code out.
func CountryFor(r *marc.Record, coded string) string {
	// A serial is coded for its latest place, and a recording or a reproduction may be for another than the imprint's.
	if strings.ContainsAny(r.LeaderAt(7, 7), "si") || strings.ContainsAny(r.LeaderAt(6, 6), "gij") || r.Has("533") {
		return coded
	}
	country, known := places.Exact(Imprint(r).Get("a"))
	// A code that is unknown or obsolete is a fault of another kind.
	if code, current := Countries().Find(strings.TrimSpace(coded)); !known || !current || code.Obsolete || code.Code == "xx" || code.Code == "vp" {
		return coded
	}
	for f := range r.All("260", "264") {
		for place := range f.Values("a") {
			other, known := places.Exact(place)
			if !known || isWithin(other, strings.TrimSpace(coded)) {
				return coded
			}
		}
	}
	return fmt.Sprintf("%-3s", country)
}

// isWithin reports whether a place's code is a country's, or that of one of its states, as nyu is of xxu.
func isWithin(place, country string) bool {
	return place == country || len(place) == 3 && country == "xx"+place[2:]
}
