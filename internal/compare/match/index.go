package match

import (
	"slices"
	"strconv"
	"strings"
)

// maxBlock is the most records that may share a key and still be compared. A commoner key,
// such as the first words of every act of a parliament, is ignored; such records are still
// paired by their longer keys.
const maxBlock = 80

// An Index finds the few records that are worth comparing with one, by blocking:
// records are candidates if they share a key. Once filled, it may be read on many
// goroutines. The zero Index is ready for use.
type Index struct {
	blocks map[string][]int32
	size   int32
}

// Add indexes a record under the next number, counting from 0.
func (x *Index) Add(tr *Traits) {
	if x.blocks == nil {
		x.blocks = map[string][]int32{}
	}
	for _, key := range tr.keys() {
		x.blocks[key] = append(x.blocks[key], x.size)
	}
	x.size++
}

// Candidates returns in order the numbers of the records that share a key with tr.
func (x *Index) Candidates(tr *Traits) []int32 {
	var found []int32
	for _, key := range tr.keys() {
		// Many exact copies overflow even the longest key. Pair each with the first of them.
		if block := x.blocks[key]; len(block) <= maxBlock {
			found = append(found, block...)
		} else if strings.HasPrefix(key, "whole") {
			found = append(found, block[0])
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// keys returns the blocking keys. An error in any one of title, author, date and extent
// leaves some unchanged.
func (tr *Traits) keys() []string {
	year, pages := strconv.Itoa(tr.dates.from), strconv.Itoa(tr.extent.pages)
	var keys []string
	for _, t := range tr.titles {
		if len(t.whole) == 0 {
			continue
		}
		opening := strings.Join(t.proper[:min(4, len(t.proper))], "")
		keys = append(keys, "opening "+opening, "dated "+year+opening, "whole "+year+strings.Join(t.whole, "")+pages)
		if tr.author != "" {
			keys = append(keys, "author "+tr.author+year+t.whole[0])
		}
	}
	if tr.author != "" && tr.extent.pages > 0 {
		keys = append(keys, "extent "+tr.author+year+" "+pages)
	}
	for _, id := range slices.Concat(tr.numbers, tr.standardNo) {
		keys = append(keys, string(id.Kind)+id.Value)
	}
	for _, d := range tr.documents {
		keys = append(keys, "document "+d.key)
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
