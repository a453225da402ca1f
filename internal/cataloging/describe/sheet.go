package describe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/base/lazy"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

// A Row is the description in a row of a sheet.
type Row struct {
	Description
	// Number is the row's, as a spreadsheet shows it.
	Number int
	// Cells are the row as it was given.
	Cells []string
	// warning is the sheet reader's warning about this row, such as a guessed encoding.
	warning string
}

// Record is [Description.Record], and adds the row's warning to the remarks.
func (r Row) Record(o Options) (Result, error) {
	result, err := r.Description.Record(o)
	if r.warning != "" {
		result.Remarks = append(result.Remarks, Remark{Element: "sheet", Message: r.warning, Warning: true})
	}
	return result, err
}

// Columns that are no element of their own.
const (
	romanized     = " romanized" // follows the name of an element
	volumes       = "volumes"
	organizations = "organizations"
)

func (f Form) columns() []sheet.Column {
	columns := []sheet.Column{
		{Name: volumes, Label: "Number of volumes", Aliases: []string{"number of volumes"}},
		{Name: organizations, Label: "Organizations", Aliases: []string{"organization", "organisations", "organisation", "corporate author", "corporate body"}},
	}
	for _, e := range f.Elements {
		columns = append(columns, sheet.Column{Name: e.Name, Label: e.Label, Aliases: append([]string{e.Label}, e.Aliases...)})
		if e.Romanizable {
			columns = append(columns, sheet.Column{Name: e.Name + romanized, Label: e.Label + "," + romanized, Aliases: []string{e.Name + " romanised", "romanized " + e.Name}})
		}
	}
	return columns
}

// ReadSheet reads a sheet whose headings are the names of a form's elements. An
// element that has no column gets its default. The layout comes with an error too, if other choices could mend that.
func (f Form) ReadSheet(data []byte, name string, defaults map[string]string, choices sheet.Choices) ([]Row, sheet.Layout, error) {
	s, err := sheet.ReadAs(data, name, f.columns(), choices)
	if err != nil {
		return nil, sheet.Layout{}, err
	}
	var missing []string
	for _, e := range f.Elements {
		if e.Required && !slices.Contains(s.Columns, e.Name) && defaults[e.Name] == "" {
			missing = append(missing, e.Name)
		}
	}
	if len(missing) > 0 {
		return nil, s.Layout(), fault.Invalid("%s needs a column for each of these, named in its first row: %s", name, strings.Join(missing, ", "))
	}
	rows := make([]Row, len(s.Rows))
	for i, row := range s.Rows {
		rows[i] = Row{Description: f.description(s, row, defaults), Number: row.Number, Cells: row.Cells, warning: row.Warning}
	}
	return rows, s.Layout(), nil
}

func (f Form) description(s *sheet.Sheet, row sheet.Row, defaults map[string]string) Description {
	cell := func(column string) string { return strings.Join(s.Values(row, column), "; ") }
	d := Description{Form: f.Name, Values: map[string]string{}, Romanized: map[string]string{}}
	for _, e := range f.Elements {
		if d.read(e, cell(e.Name)); !slices.Contains(s.Columns, e.Name) {
			d.Values[e.Name] = defaults[e.Name]
		}
		d.Romanized[e.Name] = cell(e.Name + romanized)
	}
	if !isPlaceholder(cell(volumes)) {
		d.Values[volumes] = cell(volumes)
	}
	if !isPlaceholder(cell(organizations)) {
		d.Names = append(d.Names, agentsIn(cell(organizations), authority.Body)...)
	}
	return d
}

// wholeNumber is how some programs save one: 1998.0.
var wholeNumber = lazy.Regexp(`^(\d{2,})\.0$`)

// placeholder is what people put in a cell when the item does not say.
var placeholder = lazy.Regexp(`^\[?(unlisted|unknown|none|n/a|undated|no date|n\. ?[dp]\.?|s\. ?[dln]\.?|[-–—?]+)\]?$`)

// optional are the elements that most items lack, so that the form does not ask to tick Unlisted for them.
var optional = []string{"series", "series_number", "conference", "class_number"}

func isPlaceholder(cell string) bool { return placeholder().MatchString(strings.ToLower(cell)) }

func (d *Description) read(e Element, cell string) {
	switch word := strings.ToLower(cell); {
	case e.Name == "pages" && slices.Contains([]string{"unpaged", "unpaginated", "unnumbered"}, word):
		d.Unlisted = append(d.Unlisted, e.Name)
	case e.Name != "title" && (word == "unlisted" || (e.Unlistable || slices.Contains(optional, e.Name)) && isPlaceholder(word)):
	case e.Name == "names":
		d.Names = agentsIn(cell, authority.Person)
	case e.Name == "keywords":
		for _, text := range splitSemicolons(cell) {
			d.Keywords = append(d.Keywords, Keyword{Text: text})
		}
	default:
		d.Values[e.Name] = wholeNumber().ReplaceAllString(cell, "$1")
	}
}

var nameAndRole = lazy.Regexp(`^(.*?)\s*\(([^()]+)\)$`)

// agentsIn reads names, each perhaps with its role in brackets.
func agentsIn(cell string, kind authority.Kind) (agents []Agent) {
	for _, text := range splitSemicolons(cell) {
		a := Agent{Name: text, Kind: kind}
		// Only a role, or a word in small letters, is taken for one: "Doe, J. (Jane)" is all name.
		if m := nameAndRole().FindStringSubmatch(text); m != nil {
			if _, known := choose(Roles, m[2]); known || m[2] == strings.ToLower(m[2]) && m[2] != strings.ToUpper(m[2]) {
				a.Name, a.Role = m[1], m[2]
			}
		}
		agents = append(agents, a)
	}
	return agents
}
