package profile

import (
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format/crosswalk"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Answer is what a person has said of one element of one edition.
type Answer struct {
	Values        []string `json:"values,omitempty" maxItems:"200"`
	NotApplicable bool     `json:"notApplicable,omitempty"`
	Version       int      `json:"version" required:"false" doc:"How often it has been saved. When saving, the version that was edited."`
}

// Answers are keyed by [Definition.Key].
type Answers map[string]Answer

// A Status says whether an edition meets the requirements of an element.
type Status string

// The statuses. An element without a value has one of four, depending on its [Obligation].
const (
	Filled        Status = "filled"
	Wrong         Status = "wrong"
	Missing       Status = "missing"
	Question      Status = "question"
	Advised       Status = "advised"
	Empty         Status = "empty"
	NotApplicable Status = "not-applicable"
)

var lacking = map[Obligation]Status{Mandatory: Missing, IfApplicable: Question, Recommended: Advised, Optional: Empty}

// A Standing is the result of checking one element: its values in an edition, and their status.
type Standing struct {
	Definition
	Status   Status   `json:"status" enum:"filled,wrong,missing,question,advised,empty,not-applicable"`
	Message  string   `json:"message,omitempty" doc:"What is amiss, where the status does not say it all."`
	Recorded []string `json:"recorded,omitempty" doc:"The values that the MARC record gives."`
	Answer   Answer   `json:"answer"`
}

// Check checks a record, and the answers typed for it, against each element.
func (p *Profile) Check(r *marc.Record, answers Answers) []Standing {
	standings := make([]Standing, len(p.Elements))
	for i, d := range p.Elements {
		standings[i] = d.Check(r, answers[d.Key()])
	}
	return standings
}

// Check checks a record and an answer against the element.
func (d Definition) Check(r *marc.Record, a Answer) Standing {
	s := Standing{Definition: d, Status: Filled, Recorded: d.recordValues(r), Answer: a}
	values, err := d.readAll(d.values(s.Recorded, a))
	// Others may stand beside the collection's own identifier, but not in its place.
	present := len(values) > 0 && (d.form.kind != identifierForm || slices.ContainsFunc(values, d.fits))
	switch {
	case err != nil:
		s.Status, s.Message = Wrong, err.Error()+"."
	case present:
	case a.NotApplicable && d.Obligation != Mandatory:
		s.Status = NotApplicable
	case len(values) == 0:
		s.Status = lacking[d.Obligation]
	default:
		s.Status, s.Message = lacking[d.Obligation], "One value must be "+d.describePattern()+"."
	}
	return s
}

// readAll returns every value, none twice, and the first thing that is wrong with them.
func (d Definition) readAll(texts []string) (values []string, mistake error) {
	for _, text := range texts {
		value, err := d.read(text)
		if mistake = cmp.Or(mistake, err); !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	if len(values) > 1 && !d.Repeatable {
		mistake = fmt.Errorf("%d values are given, and it takes only one", len(values))
	}
	return values, mistake
}

// MaxLength is the most characters in a typed value.
const MaxLength = 20_000

// Accept validates an answer and returns it in the form to store.
func (d Definition) Accept(a Answer) (Answer, error) {
	var texts []string
	for _, text := range a.Values {
		if utf8.RuneCountInString(text) > MaxLength {
			return a, fault.Invalid("A value has at most %d characters; shorten it.", MaxLength)
		}
		if text = crosswalk.Line(text); text != "" {
			texts = append(texts, text)
		}
	}
	var err error
	switch a.Values, err = d.readAll(texts); {
	case len(texts) > 0 && !d.Typed:
		return a, fault.Invalid("%s is not typed: it comes from the record or the profile.", d.Label)
	case a.NotApplicable && d.Obligation == Mandatory:
		return a, fault.Invalid("%s is mandatory, so it always applies.", d.Label)
	case a.NotApplicable && len(texts) > 0:
		return a, fault.Invalid("%s cannot both have a value and not apply.", d.Label)
	case err != nil:
		return a, fault.Invalid("%s: %v.", d.Label, err)
	}
	return a, nil
}
