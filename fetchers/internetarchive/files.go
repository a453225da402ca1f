package internetarchive

import (
	"context"
	"fmt"
	"net/http"
	"slices"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format/iameta"
)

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

// record reads the best file there is. It skips one that is restricted, gone or
// unreadable, with a warning. A temporary failure is an error, so that a poor record is
// not returned in place of a good one.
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
		var unreadable error
		r, err := fetchers.Fetch(ctx, s.Service, s.URL+"/download/"+it.id+"/"+name, nil, func(data []byte) (r fetchers.Record, _ error) {
			r, unreadable = f.parse(data, name)
			return r, unreadable
		})
		switch {
		case unreadable != nil:
			passedOver = append(passedOver, fmt.Sprintf("%s could not be read, and was passed over: %v", name, unreadable))
			continue
		case withheld(err):
			passedOver = append(passedOver, fmt.Sprintf("%s could not be had, and was passed over: status %d", name, fetchers.Status(err)))
			continue
		case err != nil:
			return fetchers.Record{}, err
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
