package merge

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
)

// Rules are what an institution can decide about proposals. Lists of tags take
// patterns such as 33X.
type Rules struct {
	// SourceOrder names the sources that count more, the most trusted first.
	SourceOrder []string `yaml:"source_order"`
	// OwnSources hold the institution's own records, whose ProtectedTags are kept.
	OwnSources    []string `yaml:"own_sources"`
	ProtectedTags []string `yaml:"protected_tags"`
	// WorkTags are all that another edition speaks for.
	WorkTags []string `yaml:"work_tags"`
	// CarrierTags are what another format does not speak for.
	CarrierTags []string `yaml:"carrier_tags"`
	// PartTags are what the record of a part, such as one play, does not speak for in the record of the whole.
	PartTags []string `yaml:"part_tags"`
	// NeverTags belong to the record that they stand in, and are not proposed.
	NeverTags []string `yaml:"never_tags"`
	Weights   Weights  `yaml:"weights"`

	// Agency and Language are the institution's code and language of cataloguing.
	Agency   string `yaml:"-"`
	Language string `yaml:"-"`
}

// Weights multiply the vote of a record, which is otherwise 1.
type Weights struct {
	Reference     float64 `yaml:"reference"`
	OtherFormat   float64 `yaml:"other_format"`
	OtherEdition  float64 `yaml:"other_edition"`
	Full          float64 `yaml:"full"`
	Brief         float64 `yaml:"brief"`
	Authenticated float64 `yaml:"authenticated"`
	OtherLanguage float64 `yaml:"other_language"`
	// FirstSource is for the first of SourceOrder; those after it get less and less.
	FirstSource float64 `yaml:"first_source"`
}

// DefaultRules returns the rules that hold unless the settings say otherwise.
func DefaultRules() Rules {
	return Rules{
		OwnSources:    []string{"local"},
		ProtectedTags: strings.Fields("09X 59X 69X 852 9XX"),
		WorkTags:      tagsWhere(func(r *tagRule) bool { return r.about == ofWork }),
		CarrierTags:   tagsWhere(func(r *tagRule) bool { return r.about == ofCarrier }),
		PartTags:      tagsWhere(func(r *tagRule) bool { return r.is(whole) }),
		NeverTags:     tagsWhere(func(r *tagRule) bool { return r.strategy == never }),
		Weights: Weights{
			Reference: 1, OtherFormat: 0.8, OtherEdition: 0.2, Full: 1.2, Brief: 0.7,
			Authenticated: 1.3, OtherLanguage: 0.3, FirstSource: 1.5,
		},
		Language: "eng",
	}
}

// weight says how much the word of a column, in some language of cataloguing, counts.
func (r Rules) weight(c *grid.Column, language string) float64 {
	w, weight := r.Weights, r.trust(c)
	times := func(factor float64, applies bool) {
		if applies {
			weight *= factor
		}
	}
	times(w.Reference, c.Reference)
	times(w.OtherFormat, c.Verdict == match.OtherFormat)
	times(w.OtherEdition, !c.Verdict.SameEdition())
	times(w.Full, quality.IsFull(c.Record))
	times(w.Brief, quality.IsBrief(c.Record))
	times(w.Authenticated, quality.IsAuthenticated(c.Record))
	times(w.OtherLanguage, language != "" && language != r.Language)
	return weight
}

// trust is how much more a column counts for the place of its source in SourceOrder.
func (r Rules) trust(c *grid.Column) float64 {
	at := slices.Index(r.SourceOrder, c.Source)
	if at < 0 {
		return 1
	}
	return 1 + (r.Weights.FirstSource-1)*float64(len(r.SourceOrder)-at)/float64(len(r.SourceOrder))
}

// Owns reports whether a column is the institution's own record: as the home record, by its source, or by its 003.
func (r Rules) Owns(c *grid.Column) bool {
	return c.Home != "" || !c.Theirs && slices.Contains(r.OwnSources, c.Source) || r.Agency != "" && strings.EqualFold(issuerOf(c), r.Agency)
}

func issuerOf(c *grid.Column) string {
	return strings.TrimSpace(c.Record.First("003").Value)
}
