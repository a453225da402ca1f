package bench_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// BenchmarkOverlay upgrades an order record for each of 100,000 real records, from those records.
func BenchmarkOverlay(b *testing.B) {
	const count = 100_000
	l := newLab(b)
	all, err := os.ReadFile(l.bulk)
	check(b, err)
	var brief, full []byte
	for raw, err := range format.Split(bytes.NewReader(all), "bulk", format.MARC) {
		check(b, err)
		item := raw.Decode()
		if item.Err != nil || item.Number > count {
			continue
		}
		r, number := item.Record, strconv.Itoa(item.Number)
		order := &marc.Record{Leader: r.Leader, Fields: []marc.Field{marc.Control("001", number), r.First("008"), r.First("035"), r.First("1XX").Without("6"),
			marc.Plain("245", strings.ToUpper(r.Title())), marc.Data("999", ' ', ' ', marc.Sub("c", number), marc.Sub("d", number))}}
		order.Tidy()
		brief, full = append(order.AppendJSON(brief), '\n'), append(full, raw.Text()...)
	}
	ours, theirs := filepath.Join(l.dir, "ours.json"), filepath.Join(l.dir, "copy.mrc")
	check(b, os.WriteFile(ours, brief, 0o600))
	check(b, os.WriteFile(theirs, full, 0o600))
	for b.Loop() {
		l.measure(b, theirs, "overlay", "--to", "json", ours, theirs)
	}
}
