package hathitrust

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"regexp"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

const (
	// agency is HathiTrust's code in field 003.
	agency     = "(MiAaHDL)"
	recordPage = defaultURL + "/Record/"
)

// recordName matches a record's Identifier and the address of its page.
var recordName = regexp.MustCompile(`^\s*(?:\(MiAaHDL\)|(?:https?://)?catalog\.hathitrust\.org/Record/)(\d{9})\b`)

// An entry is one record of a reply.
type entry struct {
	OCLCs, ISBNs, ISSNs, LCCNs []string
	MARCXML                    string `json:"marc-xml"`
}

func readRecords(body []byte) ([]fetchers.Record, error) {
	entries, err := readEntries(body)
	if err != nil {
		return nil, err
	}
	var records []fetchers.Record
	var unreadable error
	numbers := slices.Sorted(maps.Keys(entries))
	for _, number := range numbers[:min(len(numbers), fetchers.MaxResults)] {
		r, err := fetchers.Parse([]byte(entries[number].MARCXML), "record "+number)
		if err != nil {
			unreadable = cmp.Or(unreadable, err)
			continue
		}
		r.Identifier, r.Identifiers, r.Link = agency+number, entries[number].identifiers(), recordPage+number
		records = append(records, r)
	}
	return fetchers.PassOver(records, unreadable)
}

// readEntries allows for an empty array in place of an empty object.
func readEntries(body []byte) (map[string]entry, error) {
	var reply struct{ Records json.RawMessage }
	if err := json.Unmarshal(body, &reply); err != nil {
		return nil, err
	}
	if reply.Records == nil {
		return nil, errors.New("the reply has no list of records")
	}
	if list := []any(nil); json.Unmarshal(reply.Records, &list) == nil && len(list) == 0 {
		return nil, nil
	}
	var entries map[string]entry
	err := json.Unmarshal(reply.Records, &entries)
	return entries, err
}

func (e entry) identifiers() []identifier.ID {
	ids := fetchers.AppendIDs(nil, identifier.OCLC, e.OCLCs...)
	ids = fetchers.AppendIDs(ids, identifier.ISBN, e.ISBNs...)
	ids = fetchers.AppendIDs(ids, identifier.ISSN, e.ISSNs...)
	return fetchers.AppendIDs(ids, identifier.LCCN, e.LCCNs...)
}
