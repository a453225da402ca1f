package normalize

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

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
	n := Name{Work: Key(f.Text("t")), personal: f.Is("X00")}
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
