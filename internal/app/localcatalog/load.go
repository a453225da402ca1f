package localcatalog

import (
	"context"
	"fmt"
	"hash/maphash"
	"iter"
	"regexp"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// DefaultDump is the name of a dump that is given none.
const DefaultDump = "main"

var dumpName = regexp.MustCompile(`^[^/\x00-\x1f]+$`)

// loadStep is how many records are stored in one transaction.
const loadStep = 5000

// Load stores entries under a dump's name, replacing those of that dump with the
// same key, and returns how many it stored. An interrupted load can be run again.
// Records of one load that share a key are all kept.
func (c *Catalog) Load(ctx context.Context, dump string, batches iter.Seq[[]Entry]) (count int, err error) {
	if !dumpName.MatchString(dump) || utf8.RuneCountInString(dump) > 100 {
		return 0, fault.Invalid("A dump's name has from 1 to 100 characters, and no slash.")
	}
	known, err := c.store.HasDump(ctx, dump)
	if err != nil {
		return 0, err
	}
	put := (*store.Tx).AddCatalogRecords
	if known {
		put = (*store.Tx).PutCatalogRecords
	}
	// One step is stored while the next is read.
	stored := make(chan error, 1)
	stored <- nil
	for step := range steps(dump, batches) {
		if err := <-stored; err != nil {
			return 0, err
		}
		count += len(step)
		go func() { stored <- c.store.InTx(ctx, func(tx *store.Tx) error { return put(tx, ctx, step) }) }()
	}
	if err := <-stored; err != nil {
		return 0, err
	}
	return count, c.store.AnalyzeCatalog(ctx)
}

// steps regroups entries, and gives each its dump and a unique key. Exact
// duplicates are kept once.
func steps(dump string, batches iter.Seq[[]Entry]) iter.Seq[[]Entry] {
	return func(yield func([]Entry) bool) {
		seed, names, seen := maphash.MakeSeed(), map[uint64]int32{}, map[uint64]struct{}{}
		var step []Entry
		for batch := range batches {
			for _, e := range batch {
				content, name := maphash.Bytes(seed, e.Original), maphash.String(seed, e.Key)
				if _, twice := seen[content]; twice {
					continue
				}
				seen[content] = struct{}{}
				if names[name]++; names[name] > 1 {
					e.Key = fmt.Sprintf("%s (%d)", e.Key, names[name])
				}
				e.Dump = dump
				step = append(step, e)
			}
			if len(step) >= loadStep {
				if !yield(step) {
					return
				}
				step = nil
			}
		}
		if len(step) > 0 {
			yield(step)
		}
	}
}
