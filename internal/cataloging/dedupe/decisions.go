package dedupe

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A Decision is an answered row of a review sheet.
type Decision struct {
	// Row counts as a spreadsheet does.
	Row     int
	Records [2]Reference
	Verdict match.Verdict
	cells   []string
}

// A Reference names a record by its key or, in a row that a person has added, by its 001 and perhaps its file.
type Reference struct{ Key, File, ID string }

// The words of an answer. A spreadsheet turns a tick box into TRUE, in its own language.
var (
	yesWords = strings.Fields("yes y same join true 1 ja j oui si wahr vrai")
	noWords  = strings.Fields("no n different part false 0 nein non falsch faux")
)

// ReadDecisions returns the answered rows of a review sheet, in any form that [sheet.Read] takes. The name is for errors, which are faults.
func ReadDecisions(data []byte, name string) ([]Decision, error) {
	columns := []sheet.Column{{Name: reviewColumns[0], Aliases: []string{"answer", "decision"}}}
	for _, c := range reviewColumns[1:] {
		columns = append(columns, sheet.Column{Name: c})
	}
	s, err := sheet.Read(data, name, columns)
	if sheet.IsEmpty(err) { // the review sheet of a run without doubts
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	has := func(a, b string) bool { return slices.Contains(s.Columns, a) && slices.Contains(s.Columns, b) }
	if !slices.Contains(s.Columns, "same") || !has("key_a", "key_b") && !has("id_a", "id_b") {
		return nil, fault.Invalid("%s is not a review sheet. It needs the columns same, id_a and id_b.", name)
	}
	var decisions []Decision
	for _, row := range s.Rows {
		cell := func(column string) string { return sheet.Unescape(strings.Join(s.Values(row, column), " ")) }
		d := Decision{Row: row.Number, Verdict: match.Same}
		switch answer := normalize.Fold(cell("same")); {
		case answer == "": // or a question mark
			continue
		case slices.Contains(noWords, answer):
			d.Verdict = match.Different
		case !slices.Contains(yesWords, answer):
			return nil, fault.Invalid("%s, row %d: %q is not an answer. Write yes or no, or leave the cell empty.", name, row.Number, cell("same"))
		}
		for i, side := range []string{"_a", "_b"} {
			d.Records[i] = Reference{Key: strings.ToLower(cell("key" + side)), File: cell("file" + side), ID: cell("id" + side)}
		}
		for _, column := range reviewColumns {
			d.cells = append(d.cells, cell(column))
		}
		decisions = append(decisions, d)
	}
	return decisions, nil
}

// answersOf finds the records that decisions are about. Of two answers for one pair, the later row stands.
func (f *Files) answersOf(decisions []Decision) (answers map[cluster.Pair]match.Verdict, unused []Decision) {
	if len(decisions) == 0 {
		return nil, nil
	}
	named := f.named(decisions)
	answers = map[cluster.Pair]match.Verdict{}
	for _, d := range decisions {
		isUsed := false
		for _, a := range named[d.Records[0].lookup()] {
			for _, b := range named[d.Records[1].lookup()] {
				if a != b {
					answers[cluster.PairOf(a, b)], isUsed = d.Verdict, true
				}
			}
		}
		if !isUsed {
			unused = append(unused, d)
		}
	}
	return answers, unused
}

// lookup leaves what the record is found by. A key stands for each exact copy of its record, wherever that is.
func (r Reference) lookup() Reference {
	if r.Key != "" {
		return Reference{Key: r.Key}
	}
	return r
}

// named returns the records that each reference stands for. A 001 that several records have names none.
func (f *Files) named(decisions []Decision) map[Reference][]int {
	named := map[Reference][]int{}
	for _, d := range decisions {
		named[d.Records[0].lookup()], named[d.Records[1].lookup()] = nil, nil
	}
	for i, p := range f.places {
		file, id := f.files[p.file].name, strings.TrimSpace(p.id)
		references := []Reference{{Key: KeyOf(f.spool.record(i))}, {ID: id}, {ID: id, File: file}, {ID: id, File: filepath.Base(file)}}
		for _, reference := range slices.Compact(references) {
			if records, isWanted := named[reference]; isWanted {
				named[reference] = append(records, i)
			}
		}
	}
	maps.DeleteFunc(named, func(r Reference, records []int) bool { return r.Key == "" && (r.ID == "" || len(records) > 1) })
	return named
}
