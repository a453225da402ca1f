package describe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/lazy"
	"github.com/marcgrid/marcgrid/internal/sheet"
)

// A Row is the description in a row of a sheet.
type Row struct {
	Description
	// Number is the row's, as a spreadsheet shows it.
	Number int
}

const romanized = " romanized"

func (f Form) columns() []sheet.Column {
	columns := []sheet.Column{{Name: "volumes", Aliases: []string{"number of volumes"}}}
	for _, e := range f.Elements {
		columns = append(columns, sheet.Column{Name: e.Name, Aliases: append([]string{e.Label}, e.Aliases...)})
		if e.Romanizable {
			columns = append(columns, sheet.Column{Name: e.Name + romanized, Aliases: []string{e.Name + " romanised", "romanized " + e.Name}})
		}
	}
	return columns
}

// ReadSheet reads a sheet whose headings are the names of a form's elements. An
// element that has no column gets its default.
func (f Form) ReadSheet(data []byte, name string, defaults map[string]string) ([]Row, error) {
	s, err := sheet.Read(data, name, f.columns())
	if err != nil {
		return nil, err
	}
	var missing []string
	for _, e := range f.Elements {
		if e.Required && !slices.Contains(s.Columns, e.Name) && defaults[e.Name] == "" {
			missing = append(missing, e.Name)
		}
	}
	if len(missing) > 0 {
		return nil, fault.Invalid("%s needs a column for each of these, named in its first row: %s", name, strings.Join(missing, ", "))
	}
	rows := make([]Row, len(s.Rows))
	for i, row := range s.Rows {
		d := Description{Form: f.Name, Values: map[string]string{}, Romanized: map[string]string{}}
		for _, e := range f.Elements {
			if d.read(e, strings.Join(s.Values(row, e.Name), "; ")); !slices.Contains(s.Columns, e.Name) {
				d.Values[e.Name] = defaults[e.Name]
			}
			d.Romanized[e.Name] = strings.Join(s.Values(row, e.Name+romanized), "; ")
		}
		if volumes := strings.Join(s.Values(row, "volumes"), "; "); !nothing().MatchString(strings.ToLower(volumes)) {
			d.Values["volumes"] = volumes
		}
		rows[i] = Row{d, row.Number}
	}
	return rows, nil
}

// wholeNumber is how some programs save one: 1998.0.
var wholeNumber = lazy.Regexp(`^(\d{2,})\.0$`)

// nothing is what people put in a cell when the item does not say.
var nothing = lazy.Regexp(`^\[?(unlisted|unknown|none|n/a|undated|no date|n\. ?[dp]\.?|s\. ?[dln]\.?|[-–—?]+)\]?$`)

var nameAndRole = lazy.Regexp(`^(.*?)\s*\(([^()]+)\)$`)

func (d *Description) read(e Element, cell string) {
	switch word := strings.ToLower(cell); {
	case e.Name == "pages" && slices.Contains([]string{"unpaged", "unpaginated", "unnumbered"}, word):
		d.Unlisted = append(d.Unlisted, e.Name)
	case e.Name != "title" && (word == "unlisted" || e.Unlistable && nothing().MatchString(word)):
	case e.Name == "names":
		for _, text := range parted(cell) {
			p := NamedPerson{Name: text}
			// Only a role, or a word in small letters, is taken for one: "Doe, J. (Jane)" is all name.
			if m := nameAndRole().FindStringSubmatch(text); m != nil {
				if _, known := choose(Roles, m[2]); known || m[2] == strings.ToLower(m[2]) && m[2] != strings.ToUpper(m[2]) {
					p = NamedPerson{Name: m[1], Role: m[2]}
				}
			}
			d.Names = append(d.Names, p)
		}
	case e.Name == "keywords":
		for _, text := range parted(cell) {
			d.Keywords = append(d.Keywords, Keyword{Text: text})
		}
	default:
		d.Values[e.Name] = wholeNumber().ReplaceAllString(cell, "$1")
	}
}
