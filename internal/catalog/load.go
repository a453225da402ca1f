package catalog

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash/maphash"
	"iter"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/normalize"
	"github.com/marcgrid/marcgrid/internal/store"
)

// DefaultDump is the name of a dump that is given none.
const DefaultDump = "main"

// An Entry is a record made ready for the catalogue.
type Entry = store.CatalogRecord

const maxKeyLength = 200

// EntryOf names and indexes a record. Its name is its 003 and 001 or, without a
// 001, comes from its content. It may be called on many goroutines at once.
func EntryOf(item format.Item) Entry {
	r := item.Record
	e := Entry{Key: strings.Clone(item.ID), TitleKey: normalize.Fold(r.Title()), Original: item.Bytes()}
	if issuer := strings.TrimSpace(r.First("003").Value); issuer != "" {
		e.Key = "(" + issuer + ")" + e.Key
	}
	if item.ID == "" || len(e.Key) > maxKeyLength {
		sum := sha256.Sum256(r.AppendJSON(nil))
		e.Key = hex.EncodeToString(sum[:10])
	}
	e.Terms = append(normalize.IndexTerms(normalize.SearchedText(r)...), openingTerm(e.TitleKey))
	for _, id := range identifier.All(r) {
		e.Terms = append(e.Terms, id.Term())
	}
	// The Internet Archive names the record of a lent book by any of the library's own numbers.
	numbers := []string{item.ID}
	for f := range r.All("035", "907") {
		if number := f.Get("a"); !strings.HasPrefix(number, "(OCoLC)") {
			numbers = append(numbers, strings.Trim(number[strings.IndexByte(number, ')')+1:], " ."))
		}
	}
	for _, number := range numbers {
		if number != "" {
			e.Terms = append(e.Terms, identifier.ID{Kind: identifier.Bib, Value: number}.Term())
		}
	}
	return e
}

// openingTerm stands for the first two words of a folded title, so that a title
// made of common words is found among the thousands of records that have them.
func openingTerm(title string) string {
	words := strings.SplitN(title, " ", 3)
	opening := []rune(strings.Join(words[:min(2, len(words))], " "))
	return "^" + string(opening[:min(len(opening), 40)])
}

var dumpName = regexp.MustCompile(`^[^/\x00-\x1f]+$`)

// loadStep is how many records are stored in one transaction.
const loadStep = 5000

// Load stores entries under a dump's name, each in the place of any of that dump
// with its name, and returns how many it stored. A load that is cut short can be
// run again. Records of one load that share a name are all kept.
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
			return count, err
		}
		count += len(step)
		go func() { stored <- c.store.InTx(ctx, func(tx *store.Tx) error { return put(tx, ctx, step) }) }()
	}
	if err := <-stored; err != nil {
		return count, err
	}
	return count, c.store.SettleCatalog(ctx)
}

// steps regroups entries, and gives each its dump and a name of its own. A record
// that comes twice over is kept once.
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
