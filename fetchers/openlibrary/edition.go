package openlibrary

import (
	"encoding/json"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

const (
	blank = marc.Blank
	// leader gives the encoding level as abbreviated, and the punctuation as not ISBD.
	leader = "00000nam a22000003  4500"
)

// numbers is what an edition is known by.
type numbers struct {
	OCLC    []string `json:"oclc_numbers"`
	Archive string   `json:"ocaid"`
	ISBN13  []string `json:"isbn_13"`
	ISBN10  []string `json:"isbn_10"`
	LCCN    []string
}

// An edition may lack anything but its key.
type edition struct {
	numbers
	Key, Title, Subtitle, Pagination string
	ByStatement                      string   `json:"by_statement"`
	EditionName                      string   `json:"edition_name"`
	Places                           []string `json:"publish_places"`
	Date                             string   `json:"publish_date"`
	Country                          string   `json:"publish_country"`
	Pages                            int      `json:"number_of_pages"`
	Publishers, Series, Subjects     []text
	Notes, Description               text
	Authors, Works, Languages        []reference

	// names are the authors' names, which the edition's own record lacks.
	names    []string
	original []byte
}

// A text is written as a string, or as an object with the string in value.
type text string

func (t *text) UnmarshalJSON(data []byte) error {
	var typed struct{ Value string }
	if json.Unmarshal(data, &typed.Value) != nil {
		if err := json.Unmarshal(data, &typed); err != nil {
			return err
		}
	}
	*t = text(typed.Value)
	return nil
}

func (n numbers) identifiers() []identifier.ID {
	var ids []identifier.ID
	add := func(kind identifier.Kind, values ...string) {
		for _, value := range values {
			if id, ok := kind.Parse(value); ok && !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
	}
	add(identifier.OCLC, n.OCLC...)
	add(identifier.Archive, n.Archive)
	add(identifier.ISBN, slices.Concat(n.ISBN13, n.ISBN10)...)
	add(identifier.LCCN, n.LCCN...)
	return ids
}

func (e edition) record() fetchers.Record {
	r := fetchers.Record{
		MARC:        e.marc(),
		Identifier:  path.Base(e.Key),
		Identifiers: e.identifiers(),
		Original:    e.original,
		Format:      "openlibrary-json",
		Link:        defaultURL + e.Key,
		Warnings:    []string{"Open Library has no MARC records; this one was made from its brief description"},
	}
	if len(e.names) == 0 && len(e.Authors) > 0 {
		r.Warnings = append(r.Warnings, "Open Library did not give the authors' names; fetch the record again later")
	}
	return r
}

func (e edition) marc() *marc.Record {
	fixed := marc21.Fixed{Date: e.Date, Country: strings.TrimSpace(e.Country)}
	if len(e.Languages) > 0 {
		fixed.Language = marc21.LanguageCode(path.Base(e.Languages[0].Key))
	}
	r := &marc.Record{Leader: leader}
	r.Add(marc.Control("008", fixed.String()))
	for _, id := range e.identifiers() {
		if id.Kind != identifier.LCCN || !r.Has("010") { // 010 is not repeatable
			r.Add(id.Kind.Field(id.Value))
		}
	}
	tag, addedEntry := "100", '0'
	for _, name := range e.names {
		r.Add(marc21.PersonalName(tag, name))
		tag, addedEntry = "700", '1'
	}
	r.Add(
		marc.Data("245", addedEntry, '0', marc.Sub("a", e.Title), marc.Sub("b", e.Subtitle), marc.Sub("c", e.ByStatement)),
		marc.Plain("250", e.EditionName),
		e.imprint(),
		marc.Plain("300", e.extent()),
		marc.Plain("500", string(e.Notes)),
		marc.Plain("520", string(e.Description)),
	)
	for _, series := range e.Series {
		r.Add(marc.Data("490", '0', blank, marc.Sub("a", string(series))))
	}
	for _, subject := range e.Subjects {
		r.Add(marc.Plain("653", string(subject)))
	}
	r.Rewrite(func(tag, value string) string {
		if marc.IsControlTag(tag) {
			return value
		}
		return strings.Join(strings.Fields(value), " ") // notes have line breaks
	})
	r.Tidy()
	return r
}

func (e edition) imprint() marc.Field {
	f := marc.Data("260", blank, blank)
	f.Add("a", e.Places...)
	for _, publisher := range e.Publishers {
		f.Add("b", string(publisher))
	}
	f.Add("c", e.Date)
	return f
}

func (e edition) extent() string {
	if e.Pagination == "" && e.Pages > 0 {
		return strconv.Itoa(e.Pages) + " p."
	}
	// The pagination was often cut from a MARC record with the mark that led to the next part.
	return strings.TrimRight(e.Pagination, " :;")
}
