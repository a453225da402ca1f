package bench_test

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A library makes any number of records from the real ones, the nth always the same.
type library struct {
	real []format.Raw
	// words are those of the real titles, each as often as it occurs.
	words, authors []string
}

func (l lab) library(b *testing.B) (lib library) {
	file, err := os.Open(l.bulk)
	check(b, err)
	defer file.Close()
	for raw, err := range format.Split(file, "bulk", "") {
		check(b, err)
		r := raw.Decode().Record
		if r == nil {
			continue
		}
		lib.real, lib.words = append(lib.real, raw), append(lib.words, normalize.Words(r.Title())...)
		if author := r.First("100").Get("a"); author != "" {
			lib.authors = append(lib.authors, author)
		}
	}
	return lib
}

func pick[T any](random *rand.Rand, list []T) T { return list[random.IntN(len(list))] }

func oclcNumber(n int) string { return strconv.Itoa(3_000_000_000 + n) }

// record has numbers of its own. Past the first round of real records it also has
// another author and two other words in its title, one of them at times a new
// word, so that the vocabulary grows as a real catalogue's does.
func (lib library) record(n int) *marc.Record {
	r, random := lib.real[n%len(lib.real)].Decode().Record, rand.New(rand.NewPCG(uint64(n), 1))
	hadISBN := r.Has("020")
	r.Fields = slices.DeleteFunc(r.Fields, func(f marc.Field) bool { return f.Is("001", "003", "010", "019", "020", "022", "035") })
	r.Fields = slices.Insert(r.Fields, 0, marc.Control("001", "on"+oclcNumber(n)), marc.Control("003", "OCoLC"))
	if hadISBN {
		r.Add(marc.Plain("020", isbn(n)))
	}
	for _, f := range r.Fields {
		at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == "a" })
		switch {
		case n < len(lib.real) || at < 0:
		case f.Tag == "100":
			f.Subfields[at].Value = pick(random, lib.authors)
		case f.Tag == "245":
			words, other := strings.Fields(f.Subfields[at].Value), pick(random, lib.words)
			if ending := []rune(pick(random, lib.words)); random.IntN(3) == 0 {
				other += string(ending[len(ending)/2:])
			}
			words = slices.Insert(words, random.IntN(len(words)+1), other)
			words[random.IntN(len(words))] = pick(random, lib.words)
			f.Subfields[at].Value = strings.Join(words, " ")
		}
	}
	return r
}

func isbn(n int) string {
	digits, sum := fmt.Sprintf("9791%08d", n), 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return digits + strconv.Itoa((10-sum%10)%10)
}

// save writes the records from one number up to another.
func (lib library) save(b *testing.B, path string, from, to int) {
	save(b, path, from, to, lib.record)
}

func save(b *testing.B, path string, from, to int, record func(int) *marc.Record) {
	file, err := os.Create(path)
	check(b, err)
	out := bufio.NewWriterSize(file, 1<<20)
	var data []byte
	for n := from; n < to; n++ {
		// The few that have grown too long are left out.
		data, _ = iso2709.Append(data[:0], record(n))
		_, err = out.Write(data)
		check(b, err)
	}
	check(b, out.Flush())
	check(b, file.Close())
}
