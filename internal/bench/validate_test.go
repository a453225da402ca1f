package bench_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

// BenchmarkValidate takes every twelfth record, which mixes the sources and
// spares marclint a minute on each run.
func BenchmarkValidate(b *testing.B) {
	l := newLab(b)
	all, err := os.ReadFile(l.bulk)
	check(b, err)
	var sample []byte
	for i, record := range bytes.SplitAfter(all, []byte{0x1d}) {
		if i%12 == 0 {
			sample = append(sample, record...)
		}
	}
	file := filepath.Join(l.dir, "sample.mrc")
	check(b, os.WriteFile(file, sample, 0o600))
	race(b, "marc", []string{l.marcgrid, "validate", file}, []string{"marclint", file})
}
