package bench_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// BenchmarkConvertMemory converts the bulk records ten times over, as one stream.
// GNU time measures it, as a child of this process would inherit its peak.
func BenchmarkConvertMemory(b *testing.B) {
	l := newLab(b)
	peak := 0
	for b.Loop() {
		script := `cat "$@" | env time -f %M "$0" convert - 2>&1 >/dev/null | tail -n 1`
		out, err := exec.Command("sh", append([]string{"-c", script, l.marcgrid}, slices.Repeat([]string{l.bulk}, 10)...)...).Output()
		check(b, err)
		kilobytes, err := strconv.Atoi(strings.TrimSpace(string(out)))
		check(b, err)
		peak = max(peak, kilobytes)
	}
	b.ReportMetric(float64(peak)/1000, "peak-MB")
}

// measure reports the time and the peak memory of a command, beside yaz-marcdump's time to convert a file.
func (l lab) measure(b *testing.B, file string, args ...string) {
	peak := filepath.Join(l.dir, "peak")
	took := run(b, nil, append([]string{"env", "time", "-f", "%M", "-o", peak, l.marcgrid}, args...)...)
	peer := run(b, nil, yaz("-o marcxml", file)...)
	text, err := os.ReadFile(peak)
	check(b, err)
	kilobytes, err := strconv.Atoi(strings.TrimSpace(string(text)))
	check(b, err)
	b.ReportMetric(took.Seconds(), "s")
	b.ReportMetric(peer.Seconds(), "peer-s")
	b.ReportMetric(float64(kilobytes)/1000, "peak-MB")
}
