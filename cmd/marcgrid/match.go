package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/base/parallel"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
)

func (p *program) matchCommand() *cobra.Command {
	var paired, related bool
	cmd := &cobra.Command{
		Use:   "match LEFT [RIGHT]",
		Short: "Find records of the same edition",
		Long: "Find the duplicates within LEFT, or the records of RIGHT that match each of LEFT.\n" +
			"Each pair that is or may be one edition is a line of JSON with a verdict, a score and reasons.",
		Example: "  marcgrid match catalogue.mrc\n  marcgrid match scans.xml catalogue.mrc",
		Args:    takesFiles,
	}
	cmd.Flags().BoolVar(&paired, "paired", false, "judge the nth record of LEFT against the nth of RIGHT, whatever the verdict")
	cmd.Flags().BoolVar(&related, "related", false, "also list other editions of the same work")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if paired && len(files) == 1 {
			return wrongCall{errors.New("--paired needs two files; name RIGHT too")}
		}
		in := p.input(cmd)
		left := profiled(in, files[0])
		right := left
		if len(files) == 2 {
			right = profiled(in, files[1])
		}
		var pairs iter.Seq[[]matchedPair]
		switch {
		case !paired:
			pairs = candidatePairs(left, right, len(files) == 1, related)
		case in.failures > 0:
			return cmp.Or(in.finish(), errReported) // the rest would be paired with the wrong records
		case len(left) != len(right):
			return fmt.Errorf("%s has %s and %s has %d; --paired needs as many in each", files[0], counting(len(left), "record"), files[1], len(right))
		default:
			pairs = nthPairs(left, right)
		}
		return cmp.Or(printPairs(in, pairs), in.finish())
	}
	return cmd
}

// A matchedRecord says which record a verdict is about.
type matchedRecord struct {
	File   string `json:"file"`
	Number int    `json:"number"`
	ID     string `json:"id"`
	Title  string `json:"title"`

	traits *match.Traits
}

type matchedPair struct {
	match.Result
	Left  matchedRecord `json:"left"`
	Right matchedRecord `json:"right"`
}

func profiled(in *input, file string) []matchedRecord {
	add := func(records []matchedRecord, item format.Item) ([]matchedRecord, error) {
		return append(records, matchedRecord{item.File, item.Number, strings.Clone(item.ID), strings.Clone(item.Record.Title()), match.TraitsOf(item.Record)}), nil
	}
	return slices.Concat(slices.Collect(decoded(in, []string{file}, func() []matchedRecord { return nil }, add))...)
}

func nthPairs(left, right []matchedRecord) iter.Seq[[]matchedPair] {
	return overAll(left, func(i int) []matchedPair {
		return []matchedPair{{match.Compare(left[i].traits, right[i].traits), left[i], right[i]}}
	})
}

// candidatePairs judges the pairs that blocking finds. Within one file each pair is judged once.
func candidatePairs(left, right []matchedRecord, oneFile, related bool) iter.Seq[[]matchedPair] {
	var index match.Index
	for _, r := range right {
		index.Add(r.traits)
	}
	return overAll(left, func(i int) (pairs []matchedPair) {
		for _, j := range index.Candidates(left[i].traits) {
			a, b := left[i], right[j]
			if oneFile && int(j) >= i {
				break
			} else if oneFile {
				a, b = b, a
			}
			evidence := match.Examine(a.traits, b.traits)
			if verdict := evidence.Verdict(match.Fitted()); verdict != match.Different && (related || verdict != match.Related) {
				pairs = append(pairs, matchedPair{evidence.Result(), a, b})
			}
		}
		return pairs
	})
}

// overAll finds the pairs of each record on all cores.
func overAll(records []matchedRecord, pairsOf func(i int) []matchedPair) iter.Seq[[]matchedPair] {
	const chunk = 200
	starts := func(yield func(int) bool) {
		for start := 0; start < len(records) && yield(start); {
			start += chunk
		}
	}
	return parallel.Map(starts, func(start int) (pairs []matchedPair) {
		for i := start; i < min(start+chunk, len(records)); i++ {
			pairs = append(pairs, pairsOf(i)...)
		}
		return pairs
	})
}

func printPairs(in *input, chunks iter.Seq[[]matchedPair]) error {
	out := bufio.NewWriter(in.stdout)
	lines := json.NewEncoder(out)
	lines.SetEscapeHTML(false)
	for pairs := range chunks {
		for _, pair := range pairs {
			if err := lines.Encode(pair); err != nil || in.ctx.Err() != nil {
				return err
			}
		}
	}
	return out.Flush()
}
