package authority

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A State is how far a heading is from being linked.
type State string

// A heading is Matched if there is a certain link that can be added, even if it has
// another link already. It is Unsearched if none of its schemes is loaded.
const (
	Linked     State = "linked"
	Matched    State = "matched"
	Ambiguous  State = "ambiguous"
	Unmatched  State = "unmatched"
	Unsearched State = "unsearched"
)

// An Outcome is what the authority files say of one field.
type Outcome struct {
	Tag        string    `json:"tag"`
	Label      string    `json:"label"`
	Kind       Kind      `json:"kind" enum:"person,body,meeting,title,event,period,topic,place,form"`
	Schemes    []Scheme  `json:"schemes" enum:"lcnaf,lcsh,fast,viaf" doc:"Those that it may be linked to."`
	State      State     `json:"state" enum:"linked,matched,ambiguous,unmatched,unsearched"`
	Links      []Link    `json:"links" doc:"Those that it has."`
	Matches    []Heading `json:"matches" doc:"The sure links that it lacks, at most one for each agency."`
	Candidates []Heading `json:"candidates" doc:"What it may be, where an agency has no sure match."`
}

// Searches lists what must be looked up to resolve a field with its 880s.
func Searches(f marc.Field, scripts ...marc.Field) []Search {
	p, ok := accessPointOf(f)
	if !ok {
		return nil
	}
	links := LinksOf(f)
	var searches []Search
	for _, link := range links {
		if link.Agency != "" {
			searches = append(searches, ByAddress(link.Value))
		}
	}
	for _, point := range append([]accessPoint{p}, p.inScripts(f, scripts)...) {
		for _, scheme := range p.schemes {
			if !hasAgency(links, scheme.Agency()) {
				searches = append(searches, point.search(scheme))
			}
		}
	}
	return searches
}

// Resolve judges a field with its 880s by the hits of their [Searches]; a search that was
// not made has no entry. It reports false for a field that is no heading of these files.
func Resolve(f marc.Field, found map[Search][]Hit, scripts ...marc.Field) (Outcome, bool) {
	p, ok := accessPointOf(f)
	if !ok {
		return Outcome{}, false
	}
	o := Outcome{Tag: f.Tag, Label: p.label, Kind: p.kind, Schemes: p.schemes, Links: LinksOf(f), Matches: []Heading{}, Candidates: []Heading{}}
	var linked, searched bool
	var linkedTo []Heading
	for i, link := range o.Links {
		if h, ok := headingAt(link.Value, found); ok {
			o.Links[i].Label, linkedTo = h.Label, append(linkedTo, h)
		}
	}
	others := p.inScripts(f, scripts)
	for _, agency := range []Agency{lc, fast, viaf} {
		hits, made := p.hitsAt(agency, found)
		searched = searched || made
		candidates, sure := p.decide(hits)
		for _, other := range others {
			if !sure {
				hits, _ = other.hitsAt(agency, found)
				candidates, sure = other.decideByScript(candidates, hits)
			}
		}
		switch {
		case hasAgency(o.Links, agency), slices.ContainsFunc(candidates, o.isLinkedTo):
			linked = true
		case sure:
			o.Matches = append(o.Matches, beside(slices.Concat(linkedTo, o.Matches), candidates)...)
		default:
			o.Candidates = append(o.Candidates, beside(linkedTo, candidates)...)
		}
	}
	switch {
	case len(o.Matches) > 0:
		o.State = Matched
	case linked:
		o.State = Linked
	case len(o.Candidates) > 0:
		o.State = Ambiguous
	case searched:
		o.State = Unmatched
	default:
		o.State = Unsearched
	}
	return o, true
}

// hitsAt returns what an agency's schemes have for p, and whether any of them was searched.
func (p accessPoint) hitsAt(agency Agency, found map[Search][]Hit) (hits []Hit, searched bool) {
	for _, scheme := range p.schemes {
		if more, made := found[p.search(scheme)]; made && scheme.Agency() == agency {
			hits, searched = append(hits, more...), true
		}
	}
	return hits, searched
}

func hasAgency(links []Link, agency Agency) bool {
	return slices.ContainsFunc(links, func(l Link) bool { return l.Agency == agency })
}

func (o Outcome) isLinkedTo(h Heading) bool {
	return slices.ContainsFunc(o.Links, func(l Link) bool { return l.Value == h.URI })
}

// Apply returns the field that was resolved, with a link to each of its matches.
func (o Outcome) Apply(f marc.Field) marc.Field {
	for _, h := range o.Matches {
		f = withLink(f, h.Scheme.Agency(), h.URI)
	}
	return f
}

// LinkRecord adds the sure links to the headings of r, and returns their outcomes as
// they were before. A link goes into the field, and holds for its 880s too.
func LinkRecord(r *marc.Record, found map[Search][]Hit) (outcomes []Outcome) {
	at := 0
	for _, l := range r.Linked() {
		at += slices.IndexFunc(r.Fields[at:], l.Field.Equal)
		if o, ok := Resolve(l.Field, found, l.Scripts...); ok {
			r.Fields[at], outcomes = o.Apply(l.Field), append(outcomes, o)
		}
		at++
	}
	return outcomes
}
