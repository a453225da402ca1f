package perseus

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/xmltree"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// readFeed returns the records of the versions at or below a URN.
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
	return fetchers.PassOver(records, unreadable)
}

// record numbers a version's second and later records, so that each has a name of its own.
func record(item format.Item, version string, ordinal int) fetchers.Record {
	r := fetchers.RecordOf(item)
	r.Identifier, r.Identifiers, r.Link = version, []identifier.ID{{Kind: identifier.CTS, Value: version}}, recordPage+version
	if ordinal > 1 {
		r.Identifier += fmt.Sprint("#", ordinal)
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

// isFeed tells a complete Atom feed from one that is cut off, or from an error page.
func isFeed(data []byte) bool {
	root, err := xmltree.Parse(string(data), new(codec.Faults))
	return err == nil && root.First("self::feed[namespace-uri()='http://www.w3.org/2005/Atom']").Exists()
}
