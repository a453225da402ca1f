package bench_test

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// BenchmarkDedupe joins the duplicates of the real records, and of ten times as many with the same share of duplicates.
func BenchmarkDedupe(b *testing.B) {
	l := newLab(b)
	lib := l.library(b)
	for _, times := range []int{1, 10} {
		b.Run(strconv.Itoa(times)+"x", func(b *testing.B) {
			file := l.bulk
			if times > 1 {
				file = filepath.Join(l.dir, "library.mrc")
				save(b, file, 0, times*len(lib.real), lib.disguised)
			}
			for b.Loop() {
				l.measure(b, file, "dedupe", "--to", "marc", "--map", os.DevNull, file)
			}
		})
	}
}

// disguised is a real record whose names, titles and numbers are those of no other round.
func (lib library) disguised(n int) *marc.Record {
	r, round := lib.real[n%len(lib.real)].Decode().Record, rune(n/len(lib.real))
	rotate := func(c rune) rune {
		for _, span := range []struct{ first, count rune }{{'a', 26}, {'A', 26}, {'0', 10}} {
			if c >= span.first && c < span.first+span.count {
				return span.first + (c-span.first+round)%span.count
			}
		}
		return c
	}
	for i, f := range r.Fields {
		if f.Is("001", "010", "019", "02X", "035", "086", "088", "1XX", "24X", "7XX") {
			r.Fields[i].Value = strings.Map(rotate, f.Value)
			for j, s := range f.Subfields {
				if agency, number, ok := strings.Cut(s.Value, "(OCoLC)"); ok {
					f.Subfields[j].Value = agency + "(OCoLC)" + strings.Map(rotate, strings.TrimLeft(number, "ocmn"))
				} else if s.Code != "6" {
					f.Subfields[j].Value = strings.Map(rotate, s.Value)
				}
			}
		}
	}
	return r
}
