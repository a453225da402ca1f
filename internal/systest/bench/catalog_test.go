package bench_test

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// BenchmarkCatalog loads the bulk records, and then copies the same rows, ready
// made, into a table with the same indexes: the limit for any load.
func BenchmarkCatalog(b *testing.B) {
	l, ctx := newLab(b), b.Context()
	var load, bare, search time.Duration
	for b.Loop() {
		url := pgtest.URL(b)
		b.Setenv("DATABASE_URL", url)
		load = run(b, nil, l.marcgrid, "catalog", "load", "--offline", l.bulk)

		db, err := store.Open(ctx, url, "")
		check(b, err)
		bare = bareCopy(b, url)
		rows, _ := db.Pool().Query(ctx, `SELECT title_key FROM catalog_records TABLESAMPLE BERNOULLI (0.25) REPEATABLE (1)`)
		titles, err := pgx.CollectRows(rows, pgx.RowTo[string])
		check(b, err)
		var times []time.Duration
		for _, title := range titles {
			words, start := strings.Fields(title), time.Now()
			_, err := localcatalog.New(db).Search(ctx, fetchers.Query{Words: strings.Join(words[:min(6, len(words))], " "), Limit: 20})
			check(b, err)
			times = append(times, time.Since(start))
		}
		slices.Sort(times)
		search = times[len(times)*95/100]
		db.Close()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(load.Seconds(), "s")
	b.ReportMetric(bare.Seconds(), "copy-s")
	b.ReportMetric(bare.Seconds()/load.Seconds(), "times-copy")
	b.ReportMetric(float64(search.Microseconds())/1000, "search-p95-ms")
}

func bareCopy(b *testing.B, url string) time.Duration {
	ctx := b.Context()
	conn, err := pgx.Connect(ctx, url)
	check(b, err)
	defer conn.Close(ctx)
	file, err := os.CreateTemp(b.TempDir(), "rows")
	check(b, err)
	defer file.Close()
	_, err = conn.PgConn().CopyTo(ctx, file, `COPY catalog_records TO STDOUT (FORMAT binary)`)
	check(b, err)
	_, err = file.Seek(0, io.SeekStart)
	check(b, err)
	_, err = conn.Exec(ctx, `CREATE TABLE bare (LIKE catalog_records INCLUDING ALL) WITH (toast_tuple_target = 8160)`)
	check(b, err)
	start := time.Now()
	_, err = conn.PgConn().CopyFrom(ctx, file, `COPY bare FROM STDIN (FORMAT binary)`)
	check(b, err)
	return time.Since(start)
}
