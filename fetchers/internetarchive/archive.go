// Package internetarchive fetches the record of an Internet Archive item: its
// MARC if it has any, and otherwise its own metadata mapped to MARC. It also
// searches the Archive's texts and fetches their title pages.
package internetarchive

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
	"github.com/marcgrid/marcgrid/internal/identifier"
)

const defaultURL = "https://archive.org"

// Type makes the sources of type internetarchive.
var Type = fetchers.Type{Name: "internetarchive", New: newSource}

type source struct {
	about  fetchers.About
	url    string
	client *fetchers.Client
	// oclcIndex is the search's name for oclc-id, which the Archive does not document.
	oclcIndex string
}

func newSource(s fetchers.Settings, client *fetchers.Client) (fetchers.Source, error) {
	address, err := fetchers.Address("url", s.URL, defaultURL)
	if err != nil {
		return nil, err
	}
	about := fetchers.About{
		Name:        s.Name,
		Label:       cmp.Or(s.Label, "Internet Archive"),
		Takes:       []identifier.Kind{identifier.Archive, identifier.OCLC, identifier.LCCN},
		Unavailable: client.Unavailable(),
	}
	return &source{about, address, client, cmp.Or(s.Indexes["oclc"], "oclc-id")}, nil
}

func (s *source) About() fetchers.About {
	return s.about
}

// Get fetches the record of an item by its identifier or address. A text that
// names no item, and looks like an OCLC number or LCCN, is looked up as that.
func (s *source) Get(ctx context.Context, text string) (fetchers.Record, error) {
	ctx, cancel := s.client.WithPatience(ctx)
	defer cancel()
	isNumber := slices.ContainsFunc(identifier.Guess(text), func(id identifier.ID) bool {
		return id.Kind == identifier.OCLC || id.Kind == identifier.LCCN
	})
	if id, ok := identifier.ParseArchive(text); ok {
		if r, err := s.fetch(ctx, id); !isNumber || !errors.Is(err, fetchers.ErrNotFound) {
			return r, err
		}
	}
	if !isNumber {
		return fetchers.Record{}, notAnIdentifier(text)
	}
	return fetchers.GetByFinding(ctx, s, s.about, text)
}

func notAnIdentifier(text string) error {
	return fmt.Errorf("%q is not an Internet Archive identifier; give the item's address, or what follows /details/ in it", text)
}

func (s *source) fetch(ctx context.Context, id string) (fetchers.Record, error) {
	if s.about.Unavailable != "" {
		return fetchers.Record{}, errors.New(s.about.Unavailable)
	}
	it, err := s.item(ctx, id)
	if err != nil {
		return fetchers.Record{}, err
	}
	r, err := s.record(ctx, it)
	if err != nil {
		return fetchers.Record{}, err
	}
	r.Identifier, r.Identifiers, r.Link = id, it.metadata.Identifiers(), identifier.ArchiveAddress(id)
	return r, nil
}

// recordFiles lists the files that may hold an item's record, best first. The
// binary MARC of some items has a wrong length or text encoded twice.
var recordFiles = []struct {
	suffix string
	parse  func(data []byte, name string) (fetchers.Record, error)
}{
	{"_marc.xml", fetchers.Parse},
	{"_meta.mrc", fetchers.Parse},
	{"_meta.xml", parseMetaXML},
}

// record reads the best file there is. It passes over one that is restricted,
// gone or unreadable, with a warning. One that a retry might bring is an error,
// lest a poor record stand in for a good one.
func (s *source) record(ctx context.Context, it item) (fetchers.Record, error) {
	var passedOver []string
	for _, f := range recordFiles {
		name := it.id + f.suffix
		private, listed := it.private[name]
		if !listed {
			continue
		}
		if private {
			passedOver = append(passedOver, name+" is restricted, and was passed over")
			continue
		}
		data, err := s.client.Get(ctx, s.url+"/download/"+it.id+"/"+name, nil)
		if withheld(err) {
			passedOver = append(passedOver, fmt.Sprintf("%s could not be had, and was passed over: %v", name, err))
			continue
		}
		if err != nil {
			return fetchers.Record{}, fetchers.Explain(s.about.Label, err)
		}
		r, err := f.parse(data, name)
		if err != nil {
			passedOver = append(passedOver, fmt.Sprintf("%s could not be read, and was passed over: %v", name, err))
			continue
		}
		r.Warnings = append(passedOver, r.Warnings...)
		return r, nil
	}
	r := mapped(it.metadata, it.original, iameta.JSON)
	r.Warnings = append(passedOver, r.Warnings...)
	return r, nil
}

// withheld reports whether a file is restricted or gone, which no retry would change.
func withheld(err error) bool {
	return slices.Contains([]int{http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound}, fetchers.Status(err))
}

func parseMetaXML(data []byte, _ string) (fetchers.Record, error) {
	metadata, err := iameta.ReadXML(data)
	if err != nil {
		return fetchers.Record{}, err
	}
	return mapped(metadata, data, iameta.XML), nil
}

func mapped(metadata iameta.Metadata, original []byte, format string) fetchers.Record {
	return fetchers.Record{
		MARC:     metadata.Record(),
		Original: original,
		Format:   format,
		Warnings: []string{"the item has no MARC record to be had; this one was made from its brief metadata"},
	}
}
