package describe

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A builder holds the state while one record is made from a description.
type builder struct {
	Description
	Options
	form    Form
	remarks []Remark
}

// value returns what was written for an element, if the form asks for it.
func (w *builder) value(element string) string {
	asked := element
	if element == "volumes" {
		asked = "pages"
	}
	if !w.form.has(asked) || slices.Contains(w.Unlisted, asked) {
		return ""
	}
	return cleanText(w.Values[element])
}

// cleanText puts text on one line and drops the characters that no record may hold.
func cleanText(text string) string {
	return normalize.OneLine(charset.Strip(text))
}

// splitSemicolons returns the values between semicolons.
func splitSemicolons(text string) (values []string) {
	for value := range strings.SplitSeq(text, ";") {
		if value = strings.TrimSpace(value); value != "" {
			values = append(values, value)
		}
	}
	return values
}

func (w *builder) addError(element, format string, args ...any) {
	w.remarks = append(w.remarks, Remark{Element: element, Message: fmt.Sprintf(format, args...)})
}

func (w *builder) warn(element, format string, args ...any) {
	w.remarks = append(w.remarks, Remark{Element: element, Message: fmt.Sprintf(format, args...), Warning: true})
}

// answers returns all that was written for an element, in any of its boxes.
func (w *builder) answers(element string) (texts []string) {
	switch element {
	case "names":
		for _, a := range w.agents() {
			texts = append(texts, cleanText(a.Name), cleanText(a.Romanized))
		}
	case "keywords":
		for _, k := range w.Keywords {
			texts = append(texts, cleanText(k.Text))
		}
	case "pages":
		texts = []string{w.value("pages"), w.value("volumes")}
	default:
		if text := w.value(element); text != "" {
			texts = []string{text, cleanText(w.Romanized[element])}
		}
	}
	return texts
}

// maxLength keeps a field within what ISO 2709 can hold, in any script.
const maxLength = 2000

func (w *builder) askForMissing() {
	for _, e := range w.form.Elements {
		answers := w.answers(e.Name)
		given := slices.ContainsFunc(answers, func(text string) bool { return text != "" })
		switch unanswered := !given && e.Unlistable && w.InPerson && !slices.Contains(w.Unlisted, e.Name); {
		case !given && e.Required:
			w.addError(e.Name, "This is required. Give it, as in “%s”.", e.Example)
		case unanswered && e.Name == "pages":
			w.addError(e.Name, "Give the number, or tick Unpaged.")
		case unanswered:
			w.addError(e.Name, "Give this, or tick Unlisted if the item has none.")
		case slices.ContainsFunc(answers, func(text string) bool { return utf8.RuneCountInString(text) > maxLength }):
			w.addError(e.Name, "This has more than %d characters. Shorten it.", maxLength)
		}
	}
}
