package localcatalog

import (
	"cmp"
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Dump is a named part of the catalogue, with what its latest load found.
type Dump struct {
	Name       string     `json:"name"`
	Records    int        `json:"records"`
	LoadedAt   *time.Time `json:"loadedAt,omitempty" doc:"Missing if an earlier release loaded it."`
	LoadedBy   string     `json:"loadedBy,omitempty"`
	Files      []string   `json:"files,omitempty"`
	Repeated   int        `json:"repeated" doc:"Exact copies of an earlier record, which were kept once."`
	Unreadable int        `json:"unreadable"`
	Problems   []string   `json:"problems,omitempty" doc:"The place and the fault of the first 1,000 records or files that could not be read."`
	Unfinished bool       `json:"unfinished" doc:"A load is under way, or was cut short."`
	Harvested  bool       `json:"harvested"`
	OurSystem  string     `json:"ourSystem,omitempty" doc:"Its library system, if it is marked as ours."`
	Theirs     bool       `json:"theirs" doc:"It is marked as another library's."`
}

func dumpOf(d store.Dump) Dump {
	return Dump{
		Name: d.Name, Records: d.Records, LoadedAt: d.LoadedAt, LoadedBy: d.LoadedBy, Files: d.Files,
		Repeated: d.Repeated, Unreadable: d.Unreadable, Problems: d.Problems,
		Unfinished: len(d.Steps) > 0, Harvested: d.Harvested, OurSystem: d.OurSystem, Theirs: d.Theirs,
	}
}

// Dumps lists the dumps by name.
func (c *Catalog) Dumps(ctx context.Context) ([]Dump, error) {
	stored, err := c.store.Dumps(ctx)
	dumps := make([]Dump, len(stored))
	for i, d := range stored {
		dumps[i] = dumpOf(d)
	}
	return dumps, err
}

// Dump returns one dump.
func (c *Catalog) Dump(ctx context.Context, name string) (Dump, error) {
	if checkName(name) != nil {
		return Dump{}, noDump(name)
	}
	d, err := c.store.Dump(ctx, name)
	if d.Version == "" {
		return Dump{}, cmp.Or(err, noDump(name))
	}
	return dumpOf(d), err
}

// Delete removes a dump, and returns how many records it had. Editions keep their copies of them.
func (c *Catalog) Delete(ctx context.Context, name string) (records int, _ error) {
	if checkName(name) != nil {
		return 0, noDump(name)
	}
	err := c.store.InTx(ctx, func(tx *store.Tx) error {
		d, err := tx.LockDump(ctx, name)
		if records = d.Records; d.Version == "" {
			return cmp.Or(err, noDump(name))
		}
		return tx.DeleteDump(ctx, name)
	})
	return records, err
}
