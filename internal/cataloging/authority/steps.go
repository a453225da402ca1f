package authority

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// MaxHits is the most hits to fetch for a [Search]. A search that reaches it may have missed others.
const MaxHits = 20

// A Search is a range query on one scheme: it asks for the names with From <= key < To.
// They come in byte order, with variants last among equal keys.
type Search struct {
	Scheme   Scheme
	From, To string
	// Kind, if given, leaves out the headings that are known to be of another.
	Kind Kind
	// URI, if given, asks instead for the heading with that address, in any scheme.
	URI string
}

// A Hit is a heading and the name by which it was found.
type Hit struct {
	Name
	Heading Heading
}

// search asks for p's key and, for a name, the keys that go on from it with further words.
func (p accessPoint) search(scheme Scheme) Search {
	s := Search{Scheme: scheme, From: p.key, To: p.key + " "}
	if p.isName() {
		s.To = p.key + "!" // which follows the space
		if p.kind == Person {
			s.Kind = Person // or an author's works would crowd out the namesakes
		}
	}
	return s
}

// decide chooses among the hits of one agency. It returns the headings that p may be, and
// whether there is just one that is certain.
func (p accessPoint) decide(hits []Hit) (candidates []Heading, sure bool) {
	fitting := where(hits, p.fits)
	authorised := where(fitting, func(h Hit) bool { return !h.Variant })
	equal := func(h Hit) bool { return h.Key == p.key && !h.Variant }

	if exact := p.narrow(where(authorised, equal)); len(exact) > 0 {
		candidates = headingsOf(append(exact, where(authorised, p.isNamesake)...))
		return candidates, len(candidates) == 1 && len(where(hits, equal)) < MaxHits && p.agreesWith(exact[0])
	}
	if closed := headingsOf(where(authorised, p.lacksOnlyDeathYear)); len(closed) > 0 {
		return closed, len(closed) == 1 && len(hits) < MaxHits
	}
	// What remains is for a person to judge: variants, and names that merely begin alike.
	return headingsOf(where(fitting, func(h Hit) bool { return h.Key == p.key || p.kind == Person })), false
}

// decideByScript uses the hits of an 880 to choose among the doubtful candidates of its
// partner field. If both scripts lead to one heading it is certain, even if they only
// match variants.
func (p accessPoint) decideByScript(doubtful []Heading, hits []Hit) (candidates []Heading, sure bool) {
	own, sure := p.decide(hits)
	if len(doubtful) == 0 {
		return own, sure
	}
	exact := where(hits, func(h Hit) bool { return h.Key == p.key && p.fits(h) && p.agreesWith(h) })
	if len(own) == 1 && len(exact) > 0 && len(hits) < MaxHits && slices.ContainsFunc(doubtful, own[0].is) {
		return own, true
	}
	return withNew(doubtful, own...), false
}

// fits stops a name from matching a heading of another kind. A subject may match another
// kind; narrow then prefers the right one.
func (p accessPoint) fits(h Hit) bool {
	// A government is established as a place, and VIAF counts meetings as bodies.
	corporate := []Kind{Body, Meeting, Event, Place}
	switch kind := h.Heading.Kind; {
	case kind == "", kind == p.kind, p.titled && kind == Title:
		return true
	case slices.Contains(corporate, kind) && slices.Contains(corporate, p.kind):
		return true
	}
	return !p.isName() && (h.Heading.Scheme == LCSubjects || h.Heading.Scheme == FAST)
}

// narrow returns the first of these groups that is not empty: main headings of the same
// kind, any heading of the same kind, main headings, all hits.
func (p accessPoint) narrow(hits []Hit) []Hit {
	sameKind := func(h Hit) bool { return h.Heading.Kind == p.kind }
	main := func(h Hit) bool { return !h.Heading.Subdivision }
	for _, step := range [][]Hit{where(where(hits, sameKind), main), where(hits, sameKind), where(hits, main)} {
		if len(step) > 0 {
			return step
		}
	}
	return hits
}

var (
	datesFollow = lazy.Regexp(`^ \d`)
	yearFollows = lazy.Regexp(`^ \d{1,4}$`)
)

// isNamesake reports whether p is an undated "Surname, Forename" and h the same
// with dates. Records often leave dates out, so p may mean either. A name such as
// Homer is undated because everyone knows who is meant; other scripts may have no comma to go by.
func (p accessPoint) isNamesake(h Hit) bool {
	return p.kind == Person && (p.script || strings.Contains(p.label, ",")) && !strings.ContainsAny(p.key, digits) &&
		datesFollow().MatchString(strings.TrimPrefix(h.Key, p.key))
}

// lacksOnlyDeathYear reports whether p has a year of birth and h adds only a year of
// death: the one case in which beginning alike makes two names the same person's.
func (p accessPoint) lacksOnlyDeathYear(h Hit) bool {
	return yearFollows().MatchString(strings.TrimPrefix(h.Key, p.key)) && p.kind == Person &&
		yearKindOf(p.label) == birth && p.agreesWith(h)
}

// agreesWith tells "d. 1850" from "b. 1850", which have one key.
func (p accessPoint) agreesWith(h Hit) bool {
	if p.kind != Person {
		return true
	}
	ours, theirs := yearKindOf(p.label), yearKindOf(h.Heading.Label)
	return ours == theirs || ours == unknown || theirs == unknown
}

func where(hits []Hit, keep func(Hit) bool) []Hit {
	return slices.DeleteFunc(slices.Clone(hits), func(h Hit) bool { return !keep(h) })
}

// headingsOf returns each heading once, though several of its names were hit.
func headingsOf(hits []Hit) (headings []Heading) {
	for _, h := range hits {
		headings = withNew(headings, h.Heading)
	}
	return headings
}

func withNew(headings []Heading, more ...Heading) []Heading {
	for _, h := range more {
		if !slices.ContainsFunc(headings, h.is) {
			headings = append(headings, h)
		}
	}
	return headings
}
