package normalize

import (
	"slices"
	"strings"

	"github.com/hbollon/go-edlib"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Alike reports whether two terms are one word, but for a slip of the typist or
// another romanisation. Numbers and short words must be equal.
func Alike(a, b string) bool {
	if a == b {
		return true
	}
	if len(a) > len(b) {
		a, b = b, a
	}
	slips := 1 + len(b)/10
	if len(a) < 4 || len(b)-len(a) > slips || isDigit(a[0]) || isDigit(b[0]) || a[0] != b[0] && a[len(a)-1] != b[len(b)-1] {
		return false
	}
	return edlib.OSADamerauLevenshteinDistance(a, b) <= slips
}

// Shared counts the terms of a that have a like one in b.
func Shared(a, b []string) (n int) {
	for _, term := range a {
		if slices.Contains(b, term) || slices.ContainsFunc(b, func(other string) bool { return Alike(term, other) }) {
			n++
		}
	}
	return n
}

// Overlap returns the share of the shorter list's terms that the longer has, or 0 if either is empty.
func Overlap(a, b []string) float64 {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return 0
	}
	return float64(Shared(a, b)) / float64(len(a))
}

// A Name is the part of a heading that tells whose it is.
type Name struct {
	Terms []string
	// Years are those of a person's life.
	Years []int
	// Work is the key of the title that follows the name, if one does.
	Work     string
	personal bool
}

var particles = []string{"al", "el", "ibn", "bin", "b", "abu", "abi", "de", "van", "von", "the", "of", "and", "for"}

// NameOf reads a 1XX, 7XX or like field.
func NameOf(f marc.Field) Name {
	n := Name{Work: Say(f.Text("t")), personal: f.Is("X00")}
	if n.personal {
		n.Terms, n.Years = Terms(f.Text("ab")), Numbers(f.Get("d"))
	} else {
		n.Terms = Terms(f.Text("abcdn"))
	}
	n.Terms = slices.DeleteFunc(n.Terms, func(term string) bool { return slices.Contains(particles, term) })
	n.Years = slices.DeleteFunc(n.Years, func(year int) bool { return year < 100 })
	return n
}

// IsPersonal reports whether the name is a person's.
func (n Name) IsPersonal() bool { return n.personal }

// Same reports whether two headings name one person or body, though one may be
// fuller or spelled otherwise.
func (n Name) Same(other Name) bool {
	a, b := n.Terms, other.Terms
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 || n.Work != other.Work {
		return false
	}
	if !n.personal || !other.personal {
		return Join(a...) == Join(b...) || len(a) == len(b) && Shared(a, b) == len(a)
	}
	found := 0
	for _, term := range a {
		if slices.ContainsFunc(b, func(fuller string) bool {
			return Alike(term, fuller) || isInitial(term, fuller) || isInitial(fuller, term)
		}) {
			found++
		}
	}
	if len(n.Years) > 0 && len(other.Years) > 0 {
		// Dates converted from another calendar may be a year out.
		coeval := slices.ContainsFunc(n.Years, func(y int) bool {
			return slices.ContainsFunc(other.Years, func(z int) bool { return max(y-z, z-y) <= 1 })
		})
		return coeval && 3*found >= 2*len(a) && Shared(a[:1], b)+Shared(b[:1], a) > 0
	}
	return found == len(a) && Shared(a[:1], b) == 1 || Join(a...) == Join(b...)
}

func isInitial(letter, name string) bool {
	return len(letter) == 1 && strings.HasPrefix(name, letter)
}
