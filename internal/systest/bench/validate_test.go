package bench_test

import "testing"

// BenchmarkValidate takes every twelfth record, which spares marclint a minute on each run.
func BenchmarkValidate(b *testing.B) {
	l := newLab(b)
	file := l.sample(b, 12)
	race(b, "marc", []string{l.marcgrid, "validate", file}, []string{"marclint", file})
}
