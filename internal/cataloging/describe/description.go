package describe

import (
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/cataloging/finalize"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Description is what someone has written about an item.
type Description struct {
	Form      string            `json:"form,omitempty" doc:"The book's, if none is named."`
	Values    map[string]string `json:"values" doc:"By the element's name. The element of kind extent takes pages or volumes."`
	Romanized map[string]string `json:"romanized,omitempty" doc:"The same in Latin letters, for values in another script."`
	Unlisted  []string          `json:"unlisted,omitempty" doc:"The elements that the item does not give. For pages it means unpaged."`
	Names     []Agent           `json:"names,omitempty" maxItems:"100"`
	Keywords  []Keyword         `json:"keywords,omitempty" maxItems:"100"`
}

// An Agent is a person or an organisation that had a part in the item.
type Agent struct {
	Name      string             `json:"name"`
	Kind      authority.Kind     `json:"kind,omitempty" enum:"person,body" doc:"A person, if none is given."`
	Romanized string             `json:"romanized,omitempty"`
	Role      string             `json:"role,omitempty" doc:"A relator code or term. Without one a person is an author, and a body the issuing body."`
	Heading   *authority.Heading `json:"heading,omitempty" doc:"The suggestion that was taken."`
}

// A Keyword is a free term, or a heading that was suggested.
type Keyword struct {
	Text    string             `json:"text"`
	Heading *authority.Heading `json:"heading,omitempty"`
}

// A Remark says what is missing, wrong or doubtful in an element.
type Remark struct {
	Element string `json:"element"`
	Message string `json:"message"`
	Warning bool   `json:"warning,omitempty" doc:"It does not stand in the way of a record."`
}

// Options say who makes a record, when and how.
type Options struct {
	Institution finalize.Institution
	Today       time.Time
	// NoteIn500 puts the note to the cataloguer into the record.
	NoteIn500 bool
	// InPerson means that someone is there to be asked. They must then give or
	// mark as unlisted every element, and choose a state.
	InPerson bool
}

// A Result is a record, and the remarks on the description that it was made from.
type Result struct {
	Record  *marc.Record `json:"record" doc:"As much as can be made so far."`
	Remarks []Remark     `json:"remarks"`
}

// Errors returns the remarks that stand in the way of the record.
func (r Result) Errors() []Remark {
	return slices.DeleteFunc(slices.Clone(r.Remarks), func(r Remark) bool { return r.Warning })
}

// String gives the errors or, if there are none, the warnings, on one line.
func (r Result) String() string {
	remarks := r.Errors()
	if len(remarks) == 0 {
		remarks = r.Remarks
	}
	var parts []string
	for _, remark := range remarks {
		parts = append(parts, remark.Element+": "+remark.Message)
	}
	return strings.Join(parts, " ")
}

// Record makes as much of a record as a description allows.
func (d Description) Record(o Options) (Result, error) {
	form, err := FormNamed(d.Form)
	if err != nil {
		return Result{}, err
	}
	w := &builder{Description: d, Options: o, form: form, remarks: []Remark{}}
	w.askForMissing()
	w.warnOfCommonMistakes()
	record, err := w.record()
	order := func(r Remark) int {
		return slices.IndexFunc(form.Elements, func(e Element) bool { return e.Name == r.Element })
	}
	slices.SortStableFunc(w.remarks, func(a, b Remark) int { return order(a) - order(b) })
	return Result{Record: record, Remarks: w.remarks}, err
}
