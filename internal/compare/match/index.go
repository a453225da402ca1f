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
	records []*Traits
	blocks  map[uint64][]int32
	refine  sync.Once
}

// Add indexes a record under the next number, counting from 0.
func (x *Index) Add(tr *Traits) {
	if x.blocks == nil {
		x.blocks = map[uint64][]int32{}
	}
	for _, key := range tr.keys() {
		x.blocks[key] = append(x.blocks[key], int32(len(x.records)))
	}
	x.records = append(x.records, tr)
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
			found = append(found, x.refined(key, way, tr)...)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// refinements are the ways in which a crowded key is refined, step by step. A record
// that lacks or misstates what one way begins with is still found by the other.
var refinements = [2][]func(*Traits) string{
	{(*Traits).wholeTitle, (*Traits).author, (*Traits).year, (*Traits).pages, (*Traits).firstNumber},
	{(*Traits).year, (*Traits).pages, (*Traits).author, (*Traits).firstNumber, (*Traits).wholeTitle},
}

func refinedKey(key uint64, way, step int, tr *Traits) uint64 {
	return hash(strconv.FormatUint(key, 36), strconv.Itoa(way), refinements[way][step](tr))
}

// split files the records of a crowded block under finer keys as well.
func (x *Index) split(key uint64, way, step int) {
	if len(x.blocks[key]) <= maxBlock || step == len(refinements[way]) {
		return
	}
	finer := map[uint64][]int32{}
	for _, i := range x.blocks[key] {
		k := refinedKey(key, way, step, x.records[i])
		finer[k] = append(finer[k], i)
	}
	for k, block := range finer {
		x.blocks[k] = block
		x.split(k, way, step+1)
	}
}

// refined returns the first block of few enough records that tr belongs to. Records that no
// step tells apart are as good as copies, and each is compared with the first of them.
func (x *Index) refined(key uint64, way int, tr *Traits) []int32 {
	for step := 0; len(x.blocks[key]) > maxBlock; step++ {
		if step == len(refinements[way]) {
			return x.blocks[key][:maxBlock/8]
		}
		key = refinedKey(key, way, step, tr)
	}
	return x.blocks[key]
}
