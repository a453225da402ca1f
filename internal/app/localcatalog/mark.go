package localcatalog

import (
	"cmp"
	"context"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// sampleSize is how many of a dump's records its system is recognised by.
const sampleSize = 500

// MarkOurs says that a dump holds the library's own records, and returns their system:
// the named one or, without a name, the one that they show. Records that editions have
// already keep the mark that they came with.
func (c *Catalog) MarkOurs(ctx context.Context, dump, name string, systems overlay.Systems) (*overlay.System, error) {
	sample, err := c.sample(ctx, dump)
	if err != nil {
		return nil, err
	}
	system := systems.Recognize(sample...)
	if name != "" {
		if system, err = systems.Named(name); err != nil {
			return nil, err
		}
	}
	return system, c.store.MarkDump(ctx, dump, system.Name)
}

// MarkTheirs says that a dump is another library's, whose local fields are never proposed.
func (c *Catalog) MarkTheirs(ctx context.Context, dump string) error {
	if _, err := c.Dump(ctx, dump); err != nil {
		return err
	}
	return c.store.MarkDump(ctx, dump, "")
}

// SystemOf returns the system that a dump is marked with, or else the one that its records show.
func (c *Catalog) SystemOf(ctx context.Context, dump string, systems overlay.Systems) (*overlay.System, error) {
	owner, err := c.store.DumpOwner(ctx, dump)
	if err != nil {
		return nil, err
	}
	if owner.OurSystem != "" {
		return systems.Named(owner.OurSystem)
	}
	sample, err := c.sample(ctx, dump)
	return systems.Recognize(sample...), err
}

func noDump(dump string) error {
	return fault.NotFound("The local catalogue has no records in a dump named %q. Load some first.", dump)
}

func (c *Catalog) sample(ctx context.Context, dump string) (records []*marc.Record, _ error) {
	stored, err := c.store.SomeCatalogRecords(ctx, dump, sampleSize)
	if len(stored) == 0 {
		return nil, cmp.Or(err, noDump(dump))
	}
	for _, s := range stored {
		r, err := RecordOf(s)
		if err != nil {
			return nil, err
		}
		records = append(records, r.MARC)
	}
	return records, nil
}
