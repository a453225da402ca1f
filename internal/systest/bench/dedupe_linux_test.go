package bench_test

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"
)

// BenchmarkDedupe joins the duplicates of the real records, and of a library ten times their size.
func BenchmarkDedupe(b *testing.B) {
	l := newLab(b)
	lib := l.library(b)
	for _, times := range []int{1, 10} {
		b.Run(strconv.Itoa(times)+"x", func(b *testing.B) {
			file := l.bulk
			if times > 1 {
				file = filepath.Join(l.dir, "library.mrc")
				lib.save(b, file, 0, times*len(lib.real))
			}
			for b.Loop() {
				l.measure(b, file, "dedupe", "--to", "marc", "--map", os.DevNull, file)
			}
		})
	}
}
