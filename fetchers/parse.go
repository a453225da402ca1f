package fetchers

import "github.com/marcgrid/marcgrid/internal/format"

// Parse reads a reply that holds one record, in any format that marcgrid reads.
// The name stands for the reply in errors and warnings.
func Parse(reply []byte, name string) (Record, error) {
	item, err := format.One(reply, name)
	if err != nil {
		return Record{}, err
	}
	r := Record{MARC: item.Record, Original: item.Original, Format: string(item.Format)}
	for _, w := range item.Warnings {
		r.Warnings = append(r.Warnings, w.String())
	}
	return r, nil
}
