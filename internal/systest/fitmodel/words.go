package main

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/systest/labelled"
)

// commonFrom is in how many titles a word must stand to be listed.
const commonFrom = 25

// writeWordCounts counts in how many titles each word stands, the commonest first.
func writeWordCounts(folder, path string) error {
	files, _ := filepath.Glob(filepath.Join(folder, "corpus", "bulk", "*.gz")) // the pattern is sound
	if len(files) == 0 {
		return fmt.Errorf("%s has no corpus/bulk", folder)
	}
	// The line that counts the titles.
	const all = "*"
	counts := map[string]int{}
	for _, name := range files {
		records, err := labelled.ReadRecords(name)
		if err != nil {
			return err
		}
		for _, r := range records {
			for _, word := range append(match.TraitsOf(r).TitleWords(), all) {
				counts[word]++
			}
		}
	}
	var out bytes.Buffer
	for _, word := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) }) {
		if counts[word] >= commonFrom {
			fmt.Fprintln(&out, word, counts[word])
		}
	}
	return os.WriteFile(path, out.Bytes(), 0o644)
}
