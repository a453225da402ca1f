package match

import (
	"maps"
	"slices"
	"strconv"
	"sync"
)

// maxBlock is the most records under one key that are all compared with each other.
const maxBlock = 80

// An Index finds the few records that are worth comparing with one, by blocking:
// records are candidates if they share a key. A key that too many share is refined,
// by the rest of the title, the year, the author and so on, until few enough do.
//
// Add all records before asking for candidates. It may then be read on many
// goroutines. The zero Index is ready for use.
type Index struct {
	// details holds for each record what its keys may be refined by.
	details []details
	blocks  map[uint64][]int32
	refine  sync.Once
}

// Add indexes a record under the next number, counting from 0.
func (x *Index) Add(tr *Traits) {
	if x.blocks == nil {
		x.blocks = map[uint64][]int32{}
	}
	for _, key := range tr.keys() {
		x.blocks[key] = append(x.blocks[key], int32(len(x.details)))
	}
	x.details = append(x.details, detailsOf(tr))
}

// Candidates returns in order the numbers of the records that share a key with tr.
func (x *Index) Candidates(tr *Traits) []int32 {
	x.refine.Do(func() {
		for _, key := range slices.Collect(maps.Keys(x.blocks)) {
			for way := range refinements {
				x.split(key, way, 0)
			}
		}
	})
	var found []int32
	for _, key := range tr.keys() {
		if block := x.blocks[key]; len(block) <= maxBlock {
			found = append(found, block...)
			continue
		}
		for way := range refinements {
			found = append(found, x.refined(key, way, detailsOf(tr))...)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// details are the hashes of a record's whole title, author, year, pages and first number.
type details [5]uint64

func detailsOf(tr *Traits) details {
	return details{hash(tr.wholeTitle()), hash(tr.author()), hash(tr.year()), hash(tr.pages()), hash(tr.firstNumber())}
}

// refinements are the orders of details by which a crowded key is refined, step by step. A
// record that lacks or misstates what one way begins with is still found by the other.
var refinements = [2][5]int{{0, 1, 2, 3, 4}, {2, 3, 1, 4, 0}}

func refinedKey(key uint64, way, step int, d details) uint64 {
	return hash(strconv.FormatUint(key, 36), strconv.Itoa(way), strconv.FormatUint(d[refinements[way][step]], 36))
}

// split files the records of a crowded block under finer keys as well.
func (x *Index) split(key uint64, way, step int) {
	if len(x.blocks[key]) <= maxBlock || step == len(refinements[way]) {
		return
	}
	finer := map[uint64][]int32{}
	for _, i := range x.blocks[key] {
		k := refinedKey(key, way, step, x.details[i])
		finer[k] = append(finer[k], i)
	}
	for k, block := range finer {
		x.blocks[k] = block
		x.split(k, way, step+1)
	}
}

// refined returns the first block of few enough records that tr belongs to. Records that no
// step tells apart are as good as copies, and each is compared with the first of them.
func (x *Index) refined(key uint64, way int, d details) []int32 {
	for step := 0; len(x.blocks[key]) > maxBlock; step++ {
		if step == len(refinements[way]) {
			return x.blocks[key][:maxBlock/8]
		}
		key = refinedKey(key, way, step, d)
	}
	return x.blocks[key]
}
