package perseus

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// readFeed returns the records of the versions at or below a URN. It passes over
// what cannot be read, with a warning; if that leaves nothing, it is an error.
func readFeed(feed []byte, urn string) ([]fetchers.Record, error) {
	var records []fetchers.Record
	var unreadable error
	seen := map[string]int{}
	for item, err := range format.Read(bytes.NewReader(feed), urn) {
		if errors.Is(err, format.ErrNoRecords) && isFeed(feed) {
			break
		}
		if err := cmp.Or(err, item.Err); err != nil {
			unreadable = cmp.Or(unreadable, err)
			continue
		}
		version := cmp.Or(versionOf(item.Record), urn)
		if !strings.HasPrefix(version+".", urn+".") {
			continue
		}
		seen[version]++
		if records = append(records, record(item, version, seen[version])); len(records) == fetchers.MaxResults {
			break
		}
	}
	if len(records) == 0 {
		return nil, unreadable
	}
	if unreadable != nil {
		records[0].Warnings = append(records[0].Warnings, "part of the feed could not be read, and was passed over: "+unreadable.Error())
	}
	return records, nil
}

// record numbers a version's second and later records, so that each has a name of its own.
func record(item format.Item, version string, ordinal int) fetchers.Record {
	r := fetchers.Record{
		MARC:        item.Record,
		Identifier:  version,
		Identifiers: []identifier.ID{{Kind: identifier.CTS, Value: version}},
		Original:    item.Original,
		Format:      string(item.Format),
		Link:        recordPage + version,
	}
	if ordinal > 1 {
		r.Identifier += fmt.Sprint("#", ordinal)
	}
	for _, w := range item.Warnings {
		r.Warnings = append(r.Warnings, w.String())
	}
	return r
}

func versionOf(r *marc.Record) string {
	for f := range r.All("024") {
		if urn, ok := identifier.ParseCTS(f.Get("a")); ok {
			return urn
		}
	}
	return ""
}

// isFeed tells a whole feed without records from a broken one, or a page about an error.
func isFeed(data []byte) bool {
	var feed struct {
		XMLName xml.Name `xml:"http://www.w3.org/2005/Atom feed"`
	}
	return xml.Unmarshal(data, &feed) == nil
}
