package match

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
)

// The lowest bits of a key say what it is made of: any number, or that of a record in WorldCat or at the Library of Congress.
const (
	isNumber uint64 = 1 << iota
	isRecordNumber
)

// keys returns the blocking keys. An error in any one of title, author, date and extent
// leaves some unchanged. They are the same in every run.
func (tr *Traits) keys() []uint64 {
	keys, kind := make([]uint64, 0, 8), uint64(0)
	add := func(parts ...string) { keys = append(keys, hash(parts...)&^(isNumber|isRecordNumber)|kind) }
	for _, t := range append(slices.Clip(tr.titles), tr.hostTitle()...) {
		if len(t.whole) == 0 {
			continue
		}
		// Letters, not words, so that compounds and the division into subfields do not matter.
		const opening = 16
		proper, whole := strings.Join(t.proper, ""), strings.Join(t.whole, "")
		add("opening", proper[:min(opening, len(proper))])
		add("opening", whole[:min(opening, len(whole))])
		add("rare", tr.year(), rarestWords(t.whole))
		if tr.hasMainEntry {
			add("author", tr.author(), tr.year(), t.whole[0])
		}
	}
	if len(tr.names) > 0 && tr.extent.pages > 0 {
		add("extent", tr.author(), tr.year(), tr.pages())
	}
	kind = isNumber | isRecordNumber
	for _, id := range tr.numbers {
		add(string(id.Kind), id.Value)
	}
	kind = isNumber
	for _, number := range slices.Concat(tr.isbns, tr.otherISBNs, tr.dois) {
		add("number", number)
	}
	if tr.isSerial {
		for _, issn := range tr.issns {
			add("number", issn)
		}
	}
	for _, d := range tr.documents {
		add("document", d.key)
	}
	for _, p := range tr.products {
		add("product", p.digits)
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

func hash(parts ...string) uint64 {
	h := fnv.New64a()
	for _, part := range parts {
		h.Write([]byte(part))
		h.Write([]byte{0})
	}
	return h.Sum64()
}

func (tr *Traits) hostTitle() []title {
	if !tr.standsForHost {
		return nil
	}
	return []title{tr.host}
}

// rarestWords returns the two words of a title that tell most, whatever their order. Of two rare words the longer is taken.
func rarestWords(terms []string) string {
	type word struct {
		term string
		bits float64
	}
	words := make([]word, 2, 10) // two that tell nothing, for a title of one word
	for _, term := range terms[:min(len(terms), 8)] {
		words = append(words, word{term, bitsOf(term)})
	}
	slices.SortFunc(words, func(a, b word) int {
		return cmp.Or(cmp.Compare(b.bits, a.bits), len(b.term)-len(a.term), strings.Compare(a.term, b.term))
	})
	return words[0].term + " " + words[1].term
}

func (tr *Traits) year() string  { return strconv.Itoa(tr.dates.from) }
func (tr *Traits) pages() string { return strconv.Itoa(tr.extent.pages) }

func (tr *Traits) wholeTitle() string {
	if len(tr.titles) == 0 {
		return ""
	}
	return strings.Join(tr.titles[0].whole, "")
}

// author returns a person's surname, or the lowest unit of a body.
func (tr *Traits) author() string {
	if len(tr.names) == 0 {
		return ""
	}
	return cmp.Or(strings.Join(tr.names[0].last, " "), tr.names[0].Terms[0])
}

func (tr *Traits) firstNumber() string {
	switch {
	case len(tr.documents) > 0:
		return tr.documents[0].key
	case len(tr.series) > 0:
		return fmt.Sprint(tr.series[0].numbers)
	}
	return ""
}
