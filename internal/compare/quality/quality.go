// Package quality scores a record by itself: how full it is for its kind of
// material, who vouches for it, and what is wrong with it.
package quality

import (
	"math"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Score says how good a record is.
type Score struct {
	// Points run from 0 to 100.
	Points float64
	// Lacks are the elements that a full record of its kind would have.
	Lacks []Element
	// Faults are what is wrong with the elements that it has.
	Faults []Fault
}

// Of scores a record. Local and holdings fields count neither for nor against it.
func Of(r *marc.Record) Score {
	var s Score
	var earned, possible float64
	k := kindOf(r)
	for _, e := range elements {
		if e.wanted != nil && !e.wanted(k) {
			continue
		}
		share := e.share(r)
		if earned, possible = earned+e.points*share, possible+e.points; share == 0 {
			s.Lacks = append(s.Lacks, e.name)
		}
	}
	cost := 0.0
	for _, f := range faults {
		if count := min(f.count(r), f.most); count > 0 {
			s.Faults, cost = append(s.Faults, f.name), cost+f.points*float64(count)
		}
	}
	// Faults take a share, so that every element counts even in a bad record.
	s.Points = math.Round(10*earned/possible*(100-cost)) / 10
	return s
}

// IsAuthenticated reports whether a record is vouched for by 042, or was made by the Library of Congress.
func IsAuthenticated(r *marc.Record) bool {
	agency := r.First("040")
	return agency.Get("a") == "DLC" || agency.Get("c") == "DLC" ||
		slices.ContainsFunc(r.First("042").Subfields, func(s marc.Subfield) bool { return s.Value == "pcc" || strings.HasPrefix(s.Value, "lc") })
}

// IsFull reports whether Leader/17 claims a full record.
func IsFull(r *marc.Record) bool {
	return strings.ContainsAny(r.LeaderAt(17, 17), " 14IL")
}

// IsBrief reports whether Leader/17 admits to less than that, or does not know.
func IsBrief(r *marc.Record) bool {
	return strings.ContainsAny(r.LeaderAt(17, 17), "23578KMuz")
}
