package authority

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

const subdivisionCodes = "vxyz"

// SubjectSchemes returns the files that can show a subject to be replaced. VIAF prefers no form to another.
func SubjectSchemes() []Scheme { return []Scheme{LCNames, LCSubjects, FAST} }

// A stem is a subject without its last subdivisions, or the whole of it.
type stem struct {
	accessPoint
	// rest holds the subdivisions that were taken off.
	rest []marc.Subfield
}

// stemsOf returns the stems of a subject, the longest first.
func stemsOf(f marc.Field) (stems []stem) {
	var rest []marc.Subfield
	for f = f.Clone(); f.Is("6XX"); {
		p, ok := accessPointOf(f)
		if !ok {
			break
		}
		p.schemes = slices.DeleteFunc(p.schemes, func(s Scheme) bool { return s == VIAF })
		stems = append(stems, stem{p, rest})
		last := len(f.Subfields) - 1
		for last >= 0 && !f.Subfields[last].In(subdivisionCodes) {
			last--
		}
		if last < 0 {
			break
		}
		rest = append([]marc.Subfield{f.Subfields[last]}, rest...)
		f.Subfields = slices.Delete(f.Subfields, last, last+1)
	}
	return stems
}

func (s stem) searches() (searches []Search) {
	for _, scheme := range s.schemes {
		searches = append(searches, Search{Scheme: scheme, From: s.key, To: s.key + " "})
	}
	return searches
}

// SubjectSearches lists what must be looked up for [CurrentSubject].
func SubjectSearches(f marc.Field) (searches []Search) {
	for _, s := range stemsOf(f) {
		searches = append(searches, s.searches()...)
	}
	return searches
}

// CurrentSubject returns a subject with the heading that has replaced its own, if
// the hits of its [SubjectSearches] show exactly one. Further subdivisions are kept.
func CurrentSubject(f marc.Field, found map[Search][]Hit) (current marc.Field, replaced bool) {
	for _, s := range stemsOf(f) {
		var hits []Hit
		for _, search := range s.searches() {
			hits = append(hits, where(found[search], func(h Hit) bool { return !h.Heading.Subdivision })...)
		}
		if len(hits) == 0 {
			continue
		}
		// A person's name without dates may be a namesake's.
		isVague := s.kind == Person && !strings.ContainsAny(s.key, digits)
		isCurrent := slices.ContainsFunc(hits, func(h Hit) bool { return !h.Variant })
		if isVague || isCurrent || len(headingsOf(hits)) > 1 || !s.fits(hits[0]) || !s.agreesWith(hits[0]) {
			break
		}
		return s.replace(f, hits[0].Heading)
	}
	return f, false
}

// replace puts a heading in the place of the stem of f.
func (s stem) replace(f marc.Field, h Heading) (marc.Field, bool) {
	current, ok := h.asSubject(f)
	if !ok {
		return f, false
	}
	for _, sub := range s.rest {
		if !slices.ContainsFunc(current.Subfields, func(have marc.Subfield) bool { return have.Code == sub.Code && Key(have.Value) == Key(sub.Value) }) {
			current.Add(sub.Code, sub.Value)
		}
	}
	if last := &current.Subfields[len(current.Subfields)-1]; len(s.rest) == 0 {
		switch old := strings.TrimSpace(f.Text("abcdfgklmnpqtvxyz")); {
		case strings.HasSuffix(old, ".") && !strings.HasSuffix(last.Value, ")"):
			last.Value = marc21.WithStop(last.Value)
		case strings.HasSuffix(old, ",") && !strings.HasSuffix(last.Value, "-"):
			last.Value += ","
		}
	}
	for _, sub := range f.Subfields {
		switch {
		case sub.In("3"):
			current.Subfields = slices.Insert(current.Subfields, 0, sub)
		case sub.In("245"), sub.In("e") && !f.Is("611"), sub.In("j") && f.Is("611"):
			current.Add(sub.Code, sub.Value)
		}
	}
	// The old links were those of the old heading.
	if f.Get("0") != "" && len(s.rest) == 0 {
		current.Add("0", h.URI)
	}
	return current, true
}

// asSubject codes a heading as a subject of the same vocabulary as old. It reports
// false if the file gives only a label, and the subfields would have to be guessed.
func (h Heading) asSubject(old marc.Field) (marc.Field, bool) {
	f := marc.Field{Tag: old.Tag, Ind1: marc.Blank, Ind2: old.Ind2}
	if h.Field != nil {
		f.Tag, f.Ind1, f.Subfields = "6"+h.Field.Tag[1:], h.Field.Ind1, slices.Clone(h.Field.Subfields)
		if f.Is("630") {
			f.Ind1 = h.Field.Ind2
		}
		return f, len(f.Subfields) > 0
	}
	if h.Kind != "" {
		f.Tag = h.Kind.Tag("6")
	}
	parts := strings.Split(h.Label, "--")
	f.Add("a", parts[0])
	for _, part := range parts[1:] {
		at := slices.IndexFunc(old.Subfields, func(s marc.Subfield) bool { return s.In(subdivisionCodes) && Key(s.Value) == Key(part) })
		if at < 0 {
			return f, false
		}
		f.Add(old.Subfields[at].Code, part)
	}
	return f, f.Is("648", "650", "651", "655")
}
