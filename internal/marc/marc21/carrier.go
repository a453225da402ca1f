package marc21

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Carrier is the physical form in which an edition is held.
type Carrier string

// The carriers that are told apart. Original is print, or whatever else the
// edition first came out on.
const (
	Original  Carrier = "print"
	Online    Carrier = "online"
	Microform Carrier = "microform"
)

// FormOfItem returns the position of 008 that gives the carrier.
func (m Material) FormOfItem() int {
	if m == Maps || m == VisualMaterials {
		return 29
	}
	return 23
}

// CarrierOf returns what a record describes. A print record may have an 007, a
// note or a link for its scan, so those do not count.
func CarrierOf(r *marc.Record) Carrier {
	at := MaterialOf(r.Leader).FormOfItem()
	form, title := r.FixedAt(at, at), r.First("245").Get("h")
	said := strings.ToLower(r.First("300").Get("a") + " " + title + " " + r.First("338").Get("a"))
	switch {
	case strings.Contains(said, "online"), strings.Contains(said, "electronic"), strings.Contains(said, "en ligne"), strings.ContainsAny(form, "oqs"):
		return Online
	// With no word of an extent or a volume, the 007 is all there is to go by.
	case strings.HasPrefix(r.First("007").Value, "cr") && !r.Has("300", "338", "530"):
		return Online
	case strings.Contains(said, "micro"), strings.Contains(said, "mikro"), strings.ContainsAny(form, "abc"):
		return Microform
	}
	return Original
}

// Imprint returns the statement of publication: the first 260, or 264 with
// second indicator 1, or else any 264.
func Imprint(r *marc.Record) marc.Field {
	for f := range r.All("260", "264") {
		if IsImprint(f) {
			return f
		}
	}
	return r.First("264")
}

// IsImprint reports whether a field is a statement of publication.
func IsImprint(f marc.Field) bool {
	return f.Tag == "260" || f.Tag == "264" && (f.Ind2 == '1' || f.Ind2 == marc.Blank)
}

// Rivals reports whether a record may hold only one of two fields.
func Rivals(a, b marc.Field) bool {
	switch {
	case a.Is("100", "110", "111") && b.Is("100", "110", "111"), a.Is("130", "240") && b.Is("130", "240"):
		return true
	case IsImprint(a) && IsImprint(b): // but a serial may have its earliest and its latest
		return a.Tag != b.Tag || a.Ind1 == b.Ind1 || !strings.ContainsAny(string([]rune{a.Ind1, b.Ind1}), "23")
	}
	return a.Tag == b.Tag && (a.Tag == marc.LeaderTag || !Repeatable(a.Tag))
}

// HasRivals reports whether [Rivals] is true of a field and any other. It spares the many subjects, notes and links a search.
func HasRivals(f marc.Field) bool {
	return IsImprint(f) || Rivals(f, f)
}
