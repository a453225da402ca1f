package surveys

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// BenchmarkScoreDump scores a dump of b.N made-up records, so -benchtime 2200000x gives the full size.
func BenchmarkScoreDump(b *testing.B) {
	ctx := b.Context()
	db, err := store.Open(ctx, pgtest.URL(b), "")
	if err != nil {
		b.Fatal(err)
	}
	defer db.Close()
	catalog := localcatalog.New(db)
	_, err = catalog.Load(ctx, localcatalog.Load{Dump: "main", Records: func(yield func(format.Raw, error) bool) {
		for from := 0; from < b.N; from += step {
			var text strings.Builder
			for i := from; i < min(from+step, b.N); i++ {
				fmt.Fprintf(&text, "=LDR  00000nam a2200000 a 4500\n=001  %d\n=100  1\\$aOrde, Mary.\n=245  10$aLeaflet %[1]d /$cby Mary Orde.\n"+
					"=260  \\\\$aLondon :$bDent,$c1920.\n=300  \\\\$a120 p.\n=650  \\0$aSalt.\n\n", i)
			}
			for raw, err := range format.Split(strings.NewReader(text.String()), "made", "") {
				if !yield(raw, err) {
					return
				}
			}
		}
	}})
	if err != nil {
		b.Fatal(err)
	}
	svc := New(db, editions.New(db, editions.Settings{}), nil, catalog)
	runtime.GC()
	b.ResetTimer()
	s, err := svc.Start(ctx, Surveyed{Dump: "main"}, "benchmark")
	var memory runtime.MemStats
	var peak uint64
	for more := true; more && err == nil; {
		more, err = svc.Run(ctx, s.ID, 0)
		runtime.ReadMemStats(&memory)
		peak = max(peak, memory.HeapInuse)
	}
	if err != nil {
		b.Fatal(err)
	}
	b.ReportMetric(float64(peak)/1e6, "MB-heap")
}
