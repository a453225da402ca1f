package grid

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// A Column is one source record, with the result of matching it against the reference record.
type Column struct {
	ID         string `json:"id"`
	Source     string `json:"source" doc:"The name of the source in the settings, or file."`
	Label      string `json:"label" doc:"What people call the source or the file."`
	Identifier string `json:"identifier"`
	Title      string `json:"title"`
	Link       string `json:"link,omitempty" doc:"The record's page at its source."`

	match.Result
	Differences []string `json:"differences,omitempty" doc:"The reasons, without those for aspects that are the same."`

	Reference  bool   `json:"reference" doc:"It says which edition is meant: the first, until someone chooses another."`
	Overruled  bool   `json:"overruled" doc:"A person gave the verdict."`
	Aside      bool   `json:"aside" doc:"A person has set it aside, and it does not vote."`
	ChosenBase bool   `json:"chosenBase,omitempty" doc:"A person has made it the base of proposals."`
	CopyOf     string `json:"copyOf,omitempty" doc:"An earlier column of which it is a copy."`

	Answer  *answers.PairAnswer `json:"answer,omitempty" doc:"Who gave the verdict, here or in another edition. Absent for one that an earlier release kept with the column."`
	Home    string              `json:"home,omitempty" doc:"If it is the edition's home record, the name of its library system."`
	Quality *quality.Rating     `json:"quality,omitempty" doc:"How full and sound the record is by itself."`
	// Theirs means that it is from a dump that is known to be another library's.
	Theirs bool `json:"-"`

	Record *marc.Record `json:"-"`
	// Identifiers are all that the record is known by.
	Identifiers []identifier.ID `json:"-"`
}

// Reference returns the reference column, or nil if there are no columns.
func (g *Grid) Reference() *Column {
	if at := slices.IndexFunc(g.Columns, func(c Column) bool { return c.Reference }); at >= 0 {
		return &g.Columns[at]
	}
	return nil
}

// ReferenceIndex returns the column that a person has made the reference, or else the first that is not set aside.
func ReferenceIndex(columns []Column) int {
	if at := slices.IndexFunc(columns, func(c Column) bool { return c.Reference }); at >= 0 {
		return at
	}
	return max(0, slices.IndexFunc(columns, func(c Column) bool { return !c.Aside }))
}

// Judge gives each column its verdict, except where a person has, and makes one the reference.
func Judge(columns []Column, model *match.Model) {
	if len(columns) == 0 {
		return
	}
	at := ReferenceIndex(columns)
	reference := &columns[at]
	reference.Result, reference.Reference, reference.Overruled = match.Result{Verdict: match.Same, Score: 1, Reasons: []string{"the reference record"}}, true, false
	reference.Differences, reference.Answer = nil, nil
	if len(columns) == 1 {
		return
	}
	traits := match.TraitsOf(reference.Record, reference.Identifiers...)
	for i := range columns {
		if c := &columns[i]; i != at {
			evidence := match.Examine(traits, match.TraitsOf(c.Record, c.Identifiers...))
			result := model.Judge(evidence)
			if c.Overruled {
				result.Verdict = c.Verdict
			}
			c.Result, c.Differences = result, model.Differences(evidence)
		}
	}
}
