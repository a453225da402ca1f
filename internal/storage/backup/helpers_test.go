package backup_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/klauspost/compress/zstd"

	"github.com/marcgrid/marcgrid/internal/storage/backup"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// A database holds no connection between calls, as one would bar a restore.
type database struct {
	*testing.T
	url string
}

func newDatabase(t *testing.T) database { return database{t, pgtest.EmptyURL(t)} }

func (d database) check(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d database) migrated() database {
	d.Helper()
	s, err := store.Open(d.Context(), d.url, "")
	d.check(err)
	s.Close()
	return d
}

func (d database) at(version store.Version) database {
	d.Helper()
	pool, err := pgxpool.New(d.Context(), d.url)
	d.check(err)
	defer pool.Close()
	schema, err := store.LockSchema(d.Context(), pool)
	d.check(err)
	defer schema.Release(d.Context())
	d.check(schema.MoveTo(d.Context(), version))
	return d
}

// run runs statements, and returns the first value of the last as text.
func (d database) run(sql string) string {
	d.Helper()
	conn, err := pgx.Connect(d.Context(), d.url)
	d.check(err)
	defer conn.Close(context.WithoutCancel(d.Context()))
	results, err := conn.PgConn().Exec(d.Context(), sql).ReadAll()
	d.check(err)
	if rows := results[len(results)-1].Rows; len(rows) > 0 {
		return string(rows[0][0])
	}
	return ""
}

func (d database) with(sql string) database {
	d.Helper()
	d.run(sql)
	return d
}

func (d database) want(sql, want string) {
	d.Helper()
	if got := d.run(sql); got != want {
		d.Errorf("%s gave %q, want %q", sql, got, want)
	}
}

func (d database) backup() []byte {
	d.Helper()
	var file bytes.Buffer
	_, err := backup.Write(d.Context(), d.url, &file)
	d.check(err)
	return file.Bytes()
}

func (d database) restore(file []byte) (backup.Summary, error) {
	return backup.Restore(d.Context(), d.url, bytes.NewReader(file))
}

func (d database) restored(file []byte) database {
	d.Helper()
	_, err := d.restore(file)
	d.check(err)
	return d
}

func (d database) refuses(file []byte, words string) {
	d.Helper()
	if _, err := d.restore(file); err == nil || !strings.Contains(err.Error(), words) {
		d.Errorf("error = %v, want %q", err, words)
	}
}

func addEdition(name string) string {
	return fmt.Sprintf(`INSERT INTO editions (name, control_number, updated_by) VALUES ('%s', '%[1]s', 'desk');`, name)
}

// rewritten changes the text of a backup, and compresses it soundly again.
func rewritten(t *testing.T, file []byte, changes ...func(string) string) []byte {
	t.Helper()
	decoder, _ := zstd.NewReader(nil)
	defer decoder.Close()
	text, err := decoder.DecodeAll(file, nil)
	if err != nil {
		t.Fatal(err)
	}
	changed := string(text)
	for _, change := range changes {
		changed = change(changed)
	}
	if changed == string(text) {
		t.Fatal("the backup is unchanged")
	}
	encoder, _ := zstd.NewWriter(nil)
	return encoder.EncodeAll([]byte(changed), nil)
}

func replace(old, with string) func(string) string {
	return func(text string) string { return strings.Replace(text, old, with, 1) }
}

// reseal makes the checksums fit again, as anyone who edits a backup can.
func reseal(text string) string {
	var out strings.Builder
	sum := sha256.New()
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, `\. `) {
			line = fmt.Sprintf("\\. %x\n", sum.Sum(nil))
		} else {
			sum.Write([]byte(line))
		}
		out.WriteString(line)
	}
	return out.String()
}
