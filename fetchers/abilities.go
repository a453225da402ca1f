package fetchers

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc21"
)

// MaxResults bounds what one call returns, however many pages the source has.
const MaxResults = 100

// A Finder returns the records that carry an identifier of a kind that the
// source takes. Having none is no error.
type Finder interface {
	Find(ctx context.Context, id identifier.ID) ([]Record, error)
}

// A Relater returns the identifiers of the other editions of a work, given that
// of one edition, which it leaves out. Knowing of none is no error.
type Relater interface {
	Related(ctx context.Context, id identifier.ID) ([]identifier.ID, error)
}

// A Searcher finds records by words, the best first. Finding none is no error.
type Searcher interface {
	Search(ctx context.Context, q Query) ([]Hit, error)
}

// A Scanner has images of the books that it describes.
type Scanner interface {
	// TitlePage returns a JPEG of the title page, or else the cover, of the record with an identifier.
	TitlePage(ctx context.Context, identifier string) ([]byte, error)
}

// A Query is words as a person typed them, which each source escapes for its own
// language. A record must have all of them.
type Query struct {
	// Words may stand anywhere in a record.
	Words, Title, Author string
	// Limit is from 1 to [MaxResults].
	Limit int
}

// A Hit is a record that a search has found.
type Hit struct {
	// Identifier is unique among a search's hits. Get takes it, unless Record is there already.
	Identifier string `json:"identifier"`
	Title      string `json:"title"`
	Author     string `json:"author"`
	Imprint    string `json:"imprint"`
	Link       string `json:"link,omitempty"`
	// Record is nil if the search gave only a brief description.
	Record *Record `json:"-"`
}

// HitOf describes a record that came whole.
func HitOf(r Record) Hit {
	return Hit{
		Identifier: r.Identifier, Link: r.Link, Record: &r, Title: r.MARC.Title(),
		Author:  strings.TrimRight(r.MARC.First("100", "110", "111").Text("ab"), " ,."),
		Imprint: strings.TrimRight(marc21.Imprint(r.MARC).Text("abc"), " ."),
	}
}

// GetByFinding is Get for a [Finder]: it tries each reading of the text that the
// source takes, the likeliest first, and returns the first record.
func GetByFinding(ctx context.Context, f Finder, about About, text string) (Record, error) {
	ids := slices.DeleteFunc(identifier.Candidates(text), func(id identifier.ID) bool { return !slices.Contains(about.Takes, id.Kind) })
	if len(ids) == 0 {
		var kinds []string
		for _, kind := range about.Takes {
			kinds = append(kinds, kind.Label())
		}
		return Record{}, fmt.Errorf("%s cannot look up %q; it takes: %s", about.Label, text, cmp.Or(strings.Join(kinds, ", "), "no identifiers"))
	}
	for _, id := range ids {
		if records, err := f.Find(ctx, id); err != nil {
			return Record{}, err
		} else if len(records) > 0 {
			return records[0], nil
		}
	}
	return Record{}, NotFound("%s has no record with %s; check the number", about.Label, ids[0])
}

// Carries reports whether a record has an identifier, as its own or as one merged
// into it. Servers match loosely, so a hit for a number must be checked.
func (r Record) Carries(id identifier.ID) bool {
	return slices.Contains(r.Identifiers, id) || slices.Contains(identifier.Of(r.MARC), id) ||
		id.Kind == identifier.OCLC && slices.Contains(identifier.MergedOCLC(r.MARC), id.Value)
}
