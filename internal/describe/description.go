package describe

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/marcgrid/marcgrid/internal/authority"
	"github.com/marcgrid/marcgrid/internal/finish"
	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Description is what someone has written about an item.
type Description struct {
	Form      string            `json:"form,omitempty" doc:"The book's, if none is named."`
	Values    map[string]string `json:"values" doc:"By the element's name. The element of kind extent takes pages or volumes."`
	Romanized map[string]string `json:"romanized,omitempty" doc:"The same in Latin letters, for values in another script."`
	Unlisted  []string          `json:"unlisted,omitempty" doc:"The elements that the item does not give. For pages it means unpaged."`
	Names     []NamedPerson     `json:"names,omitempty" maxItems:"100"`
	Keywords  []Keyword         `json:"keywords,omitempty" maxItems:"100"`
}

// A NamedPerson is someone who had a part in the item.
type NamedPerson struct {
	Name      string             `json:"name"`
	Romanized string             `json:"romanized,omitempty"`
	Role      string             `json:"role,omitempty" doc:"A relator code or term; author if none is given."`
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

// An Occasion is who makes a record, when and how.
type Occasion struct {
	Institution finish.Institution
	Today       time.Time
	// NoteIn500 puts the note to the cataloger into the record.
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
func (d Description) Record(o Occasion) (Result, error) {
	form, err := FormNamed(d.Form)
	if err != nil {
		return Result{}, err
	}
	w := &work{Description: d, Occasion: o, form: form, remarks: []Remark{}}
	w.askForMissing()
	w.doubt()
	record, err := w.record()
	order := func(r Remark) int {
		return slices.IndexFunc(form.Elements, func(e Element) bool { return e.Name == r.Element })
	}
	slices.SortStableFunc(w.remarks, func(a, b Remark) int { return order(a) - order(b) })
	return Result{Record: record, Remarks: w.remarks}, err
}

// work is the making of one record.
type work struct {
	Description
	Occasion
	form    Form
	remarks []Remark
}

// value returns what was written for an element, if the form asks for it.
func (w *work) value(element string) string {
	asked := element
	if element == "volumes" {
		asked = "pages"
	}
	if !w.form.has(asked) || slices.Contains(w.Unlisted, asked) {
		return ""
	}
	return oneLine(w.Values[element])
}

func oneLine(text string) string {
	return strings.Join(strings.Fields(charset.Strip(text)), " ")
}

func (w *work) refuse(element, format string, args ...any) {
	w.remarks = append(w.remarks, Remark{Element: element, Message: fmt.Sprintf(format, args...)})
}

func (w *work) warn(element, format string, args ...any) {
	w.remarks = append(w.remarks, Remark{Element: element, Message: fmt.Sprintf(format, args...), Warning: true})
}

// maxLength keeps a field within what ISO 2709 can hold, in any script.
const maxLength = 2000

func (w *work) askForMissing() {
	for _, e := range w.form.Elements {
		given := w.value(e.Name) != ""
		switch e.Name {
		case "names":
			given = len(w.people()) > 0
		case "keywords":
			given = slices.ContainsFunc(w.Keywords, func(k Keyword) bool { return oneLine(k.Text) != "" })
		case "pages":
			given = given || w.value("volumes") != ""
		}
		switch unanswered := !given && e.Unlistable && w.InPerson && !slices.Contains(w.Unlisted, e.Name); {
		case !given && e.Required:
			w.refuse(e.Name, "This is required.")
		case unanswered && e.Name == "pages":
			w.refuse(e.Name, "Give the number, or tick Unpaged.")
		case unanswered:
			w.refuse(e.Name, "Give this, or tick Unlisted if the item does not.")
		case len([]rune(w.value(e.Name))) > maxLength:
			w.refuse(e.Name, "This has more than %d characters. Shorten it.", maxLength)
		}
	}
}
