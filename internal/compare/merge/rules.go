package merge

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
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
		WorkTags:      strings.Fields("043 050 060 080 082 084 100 110 111 600 610 611 630 647 648 650 651 655"),
		CarrierTags:   strings.Fields("LDR 006 007 010 015 016 020 022 024 037 040 074 300 33X 34X 506 530 533 534 538 539 540 583 588 776 856"),
		PartTags:      strings.Fields("LDR 024 130 24X 250 300 773 774 856"),
		NeverTags:     strings.Fields("001 003 004 005 009 019 029 035 042 049 066 079 84X 850 852 853 854 855 86X 87X 882 883 884 885 886 887 89X"),
		Weights: Weights{
			Reference: 1.1, OtherFormat: 0.8, OtherEdition: 0.2, Full: 1.2, Brief: 0.7,
			Authenticated: 1.3, OtherLanguage: 0.3, FirstSource: 1.5,
		},
		Language: "eng",
	}
}

// weight says how much a column's word counts.
func (r Rules) weight(c *grid.Column) float64 {
	w, level := r.Weights, c.Record.LeaderAt(17, 17)
	weight := 1.0
	times := func(factor float64, applies bool) {
		if applies {
			weight *= factor
		}
	}
	times(w.Reference, c.Reference)
	times(w.OtherFormat, c.Verdict == match.OtherFormat)
	times(w.OtherEdition, !c.Verdict.SameEdition())
	times(w.Full, strings.ContainsAny(level, " 14IL"))
	times(w.Brief, strings.ContainsAny(level, "23578KMuz"))
	times(w.Authenticated, isAuthenticated(c.Record))
	times(w.OtherLanguage, !r.inOurLanguage(c.Record))
	if at := slices.Index(r.SourceOrder, c.Source); at >= 0 {
		weight *= 1 + (w.FirstSource-1)*float64(len(r.SourceOrder)-at)/float64(len(r.SourceOrder))
	}
	return weight
}

func isAuthenticated(r *marc.Record) bool {
	agency := r.First("040")
	return agency.Get("a") == "DLC" || agency.Get("c") == "DLC" ||
		slices.ContainsFunc(slices.Collect(r.First("042").Values("a")), func(code string) bool { return code == "pcc" || strings.HasPrefix(code, "lc") })
}

// inOurLanguage takes a record that names no language of cataloguing for English, as the older ones are.
func (r Rules) inOurLanguage(record *marc.Record) bool {
	language := strings.TrimSpace(record.First("040").Get("b"))
	return language == r.Language || language == "" && r.Language == "eng"
}

// Owns reports whether a column is the institution's own record: by its source, or by its 003.
func (r Rules) Owns(c *grid.Column) bool {
	return slices.Contains(r.OwnSources, c.Source) || r.Agency != "" && strings.EqualFold(issuerOf(c), r.Agency)
}

func issuerOf(c *grid.Column) string {
	return strings.TrimSpace(c.Record.First("003").Value)
}
