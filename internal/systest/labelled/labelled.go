// Package labelled reads the sets of labelled pairs on which matching is fitted and
// measured. They are not part of this repository; MARCGRID_CORPUS names their folder.
package labelled

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A Pair is two records, and whether they are of one edition in one carrier.
type Pair struct {
	// Set names the set, and Kind the kind of material or of trap within it.
	Set, Kind, ID string
	A, B          *marc.Record
	Same          bool
}

// IsOtherCarrier reports whether the pair is one edition in two carriers.
func (p Pair) IsOtherCarrier() bool {
	return strings.Contains(p.Kind, "carrier") || p.Kind == "print-online"
}

// Example returns the pair as a fit takes it. Two carriers of one edition count as a match.
func (p Pair) Example() match.Example {
	return match.Example{Evidence: match.Examine(match.TraitsOf(p.A), match.TraitsOf(p.B)), Same: p.Same || p.IsOtherCarrier()}
}

// Read returns the pairs of corpus/matching/pairs.ndjson, and of each folder in corpus/sets that has a pairs.tsv.
func Read(folder string) ([]Pair, error) {
	pairs, err := readLines(filepath.Join(folder, "corpus", "matching", "pairs.ndjson"))
	if err != nil {
		return nil, err
	}
	tables, _ := filepath.Glob(filepath.Join(folder, "corpus", "sets", "*", "pairs.tsv")) // the pattern is sound
	for _, table := range tables {
		more, err := readSet(filepath.Dir(table))
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, more...)
	}
	return pairs, nil
}

// readLines reads pairs as lines of JSON with id, a, b, same and kind.
func readLines(path string) (pairs []Pair, err error) {
	data, err := os.ReadFile(path)
	for line := range bytes.Lines(data) {
		p := Pair{Set: "matching"}
		if err := json.Unmarshal(line, &p); err != nil {
			return nil, fmt.Errorf("%s: line %d: %w", path, len(pairs)+1, err)
		}
		pairs = append(pairs, p)
	}
	return pairs, err
}

// readSet reads a table of left_id, right_id, same and kind, and the records that have those ids in 001.
func readSet(folder string) (pairs []Pair, err error) {
	all, err := ReadRecords(filepath.Join(folder, "records.mrc.gz"))
	if err != nil {
		return nil, err
	}
	records := map[string]*marc.Record{}
	for _, r := range all {
		records[r.First("001").Value] = r
	}
	table, err := os.ReadFile(filepath.Join(folder, "pairs.tsv"))
	if err != nil {
		return nil, err
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		if len(cells) != 4 || records[cells[0]] == nil || records[cells[1]] == nil {
			return nil, fmt.Errorf("%s: %q does not name two of its records", folder, line)
		}
		pairs = append(pairs, Pair{
			Set: filepath.Base(folder), Kind: cells[3], ID: cells[0] + " " + cells[1], A: records[cells[0]], B: records[cells[1]], Same: cells[2] == "true",
		})
	}
	return pairs, nil
}

// ReadRecords reads a file of records in any format.
func ReadRecords(path string) (records []*marc.Record, _ error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	for item, err := range format.Read(file, path) {
		if err = cmp.Or(err, item.Err); err != nil {
			return nil, err
		}
		records = append(records, item.Record)
	}
	return records, nil
}
