package backup_test

import (
	"bytes"
	"errors"
	"slices"
	"sync"
	"testing"

	"github.com/marcgrid/marcgrid/internal/storage/backup"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// oddTables has what a later migration might bring.
const oddTables = `
	CREATE EXTENSION IF NOT EXISTS pg_trgm;
	CREATE TABLE "Odd ""one""" (id serial PRIMARY KEY, "a, b" text, day date, size int GENERATED ALWAYS AS (length("a, b")) STORED, other int);
	CREATE TABLE mates (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, odd int NOT NULL REFERENCES "Odd ""one""");
	ALTER TABLE "Odd ""one""" ADD FOREIGN KEY (other) REFERENCES mates;
	CREATE INDEX ON "Odd ""one""" USING gin ("a, b" gin_trgm_ops);
	CREATE FUNCTION mate() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO mates (odd) VALUES (NEW.id); RETURN NULL; END';
	CREATE TRIGGER mate AFTER INSERT ON "Odd ""one""" FOR EACH ROW EXECUTE FUNCTION mate();`

func TestTablesAreFoundInTheCatalogue(t *testing.T) {
	t.Parallel()
	from := newDatabase(t).migrated().with(oddTables + `
		INSERT INTO "Odd ""one""" ("a, b", day) VALUES (E'\\. Λιβάνιος\n\\.\n\t', '1921-03-04'), (repeat('\. ', 90000), NULL), ('', NULL), (NULL, NULL);
		UPDATE "Odd ""one""" SET other = id;
		INSERT INTO attempts (key) VALUES ('desk');
		DO 'BEGIN EXECUTE format(''ALTER DATABASE %I SET DateStyle = SQL, DMY'', current_database()); END'`)
	to := newDatabase(t).migrated().with(oddTables).restored(from.backup())
	for _, sql := range []string{
		`SET DateStyle = ISO; SELECT md5(string_agg(o::text, '' ORDER BY id)) FROM "Odd ""one""" o`,
		`SELECT string_agg(indexdef, E'\n' ORDER BY indexname) FROM pg_indexes WHERE schemaname = current_schema()`,
		`SELECT string_agg(conname || pg_get_constraintdef(oid), E'\n' ORDER BY conname) FROM pg_constraint WHERE contype = 'f'`,
		`INSERT INTO "Odd ""one""" DEFAULT VALUES; SELECT string_agg(m::text, '' ORDER BY id) FROM mates m`,
	} {
		to.want(sql, from.run(sql))
	}
	to.want(`SELECT count(*) FROM attempts`, "0")
}

// An interrupter acts when the first bytes of a backup arrive.
type interrupter struct {
	bytes.Buffer
	act func()
}

func (i *interrupter) Write(p []byte) (int, error) {
	i.act()
	return i.Buffer.Write(p)
}

func TestBackupIsOfOneMomentAndHoldsNobodyUp(t *testing.T) {
	t.Parallel()
	// The first table is large enough for output to begin before the editions are read.
	from := newDatabase(t).migrated().with(addEdition("before") + `CREATE TABLE aaa AS SELECT md5(n::text) FROM generate_series(1, 30000) n`)
	file := interrupter{act: sync.OnceFunc(func() { from.migrated().run(addEdition("during")) })}
	_, err := backup.Write(t.Context(), from.url, &file)
	from.check(err)
	from.want(`SELECT count(*) FROM editions`, "2")

	to := newDatabase(t)
	summary, err := to.restore(file.Bytes())
	to.check(err)
	to.want(`SELECT string_agg(name, ' ') FROM editions`, "before")
	if !slices.Equal(summary.Foreign, []string{"aaa"}) {
		t.Errorf("left out %v", summary.Foreign)
	}
}

func TestOldBackupIsMigratedWithItsQueuedJobs(t *testing.T) {
	t.Parallel()
	file := newDatabase(t).at(store.Version{Tables: 2, Queue: 4}).
		with(addEdition("old") + `INSERT INTO river_job (kind, args, max_attempts) VALUES ('fetch', '{"job": 7}', 5)`).backup()
	for _, to := range []database{newDatabase(t), newDatabase(t).migrated()} {
		to.restored(file)
		to.want(`SELECT name || ' ' || state FROM editions`, "old draft")
		to.want(`SELECT state || ' ' || args FROM river_job WHERE unique_states IS NULL`, `available {"job": 7}`)
	}
}

func TestFailedMigrationLeavesTheDatabaseEmpty(t *testing.T) {
	t.Parallel()
	version := store.Version{Tables: 5, Queue: 4}
	file := newDatabase(t).at(version).with(addEdition("old")).backup()
	to := newDatabase(t).with(`CREATE VIEW rulebooks AS SELECT`) // the name of a table of version 6
	to.refuses(file, "migrate the database")
	to.want(`SELECT count(*) FROM editions`, "0")
	to.with(`DROP VIEW rulebooks`).restored(file).want(`SELECT name FROM editions`, "old")
}

func TestOnlyAVacantDatabaseTakesABackup(t *testing.T) {
	t.Parallel()
	from := newDatabase(t).migrated().with(addEdition("kept"))
	file := from.backup()
	from.refuses(file, "not empty: the table editions has rows")
	from.want(`SELECT name FROM editions`, "kept")
	newDatabase(t).with(`CREATE TABLE loans (id int)`).refuses(file, "not empty: it has the table loans")
}

func TestUnusedDatabaseHasNoBackup(t *testing.T) {
	t.Parallel()
	var file bytes.Buffer
	if _, err := backup.Write(t.Context(), newDatabase(t).url, &file); err == nil || file.Len() > 0 {
		t.Errorf("wrote %d bytes, error = %v", file.Len(), err)
	}
}

func TestBadFilesRestoreNothing(t *testing.T) {
	t.Parallel()
	file := newDatabase(t).migrated().with(addEdition("Opera")).backup()
	flipped := slices.Clone(file)
	flipped[len(file)-1] ^= 1
	to := newDatabase(t)
	for name, c := range map[string]struct {
		file []byte
		want error
	}{
		"empty":           {nil, backup.ErrNotBackup},
		"another kind":    {[]byte("-- PostgreSQL database dump\n"), backup.ErrNotBackup},
		"half":            {file[:len(file)/2], backup.ErrCutOff},
		"one byte short":  {file[:len(file)-1], backup.ErrCutOff},
		"no last seal":    {rewritten(t, file, func(s string) string { return s[:len(s)-68] }), backup.ErrCutOff},
		"one bit":         {flipped, backup.ErrDamaged},
		"twice":           {slices.Concat(file, file), backup.ErrDamaged},
		"another title":   {rewritten(t, file, replace("Opera", "Opus")), backup.ErrDamaged},
		"a broken row":    {rewritten(t, file, replace("\tOpera", "Opera")), backup.ErrDamaged},
		"another version": {rewritten(t, file, replace(`{"tables":`, `{"tables":1`)), backup.ErrDamaged},
		"a newer format":  {rewritten(t, file, replace("backup 1", "backup 2")), backup.ErrNewer},
	} {
		_, checked := backup.Check(bytes.NewReader(c.file))
		if _, err := to.restore(c.file); !errors.Is(err, c.want) || !errors.Is(checked, c.want) {
			t.Errorf("%s: restore says %v, check says %v, want %v", name, err, checked, c.want)
		}
	}
	for _, version := range []string{`{"tables":`, `"queue":`} {
		to.refuses(rewritten(t, file, replace(version, version+"99"), reseal), "needs a newer marcgrid")
	}
	to.refuses(rewritten(t, file, replace(`"control_number"`, `"x) FROM PROGRAM 'false' --"`), reseal), "has the columns")
	to.refuses(rewritten(t, file, replace(`"name":"editions"`, `"name":"editions; DROP TABLE users"`), reseal), "the table editions, which the backup lacks")
	to.want(`SELECT count(*) FROM editions`, "0")
	to.restored(file).want(`SELECT name FROM editions`, "Opera")
}
