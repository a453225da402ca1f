package backup

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
)

// A querier is a pool or a transaction.
type querier interface {
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
}

// A table has the columns that can be written, which leaves out generated ones.
type table struct {
	Name    string   `json:"name"`
	Columns []string `json:"columns"`
}

func quote(names ...string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = pgx.Identifier{name}.Sanitize()
	}
	return strings.Join(quoted, ", ")
}

// target names a table and its columns for COPY.
func (t table) target() string { return quote(t.Name) + " (" + quote(t.Columns...) + ")" }

func namesOf(tables []table) []string {
	names := make([]string, len(tables))
	for i, t := range tables {
		names[i] = t.Name
	}
	return names
}

// inSchema holds for a relation c of marcgrid's schema that no extension owns.
const inSchema = `c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
	AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`

// listTables leaves out unlogged tables, which hold nothing that must last, and
// the lists of migrations, for which the manifest's version stands.
func listTables(ctx context.Context, db querier) ([]table, error) {
	return list(ctx, db, "tables", pgx.RowToStructByName[table], `
		SELECT c.relname::text AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
		FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
		WHERE `+inSchema+` AND c.relkind = 'r' AND c.relpersistence = 'p'
			AND c.relname NOT IN ('goose_db_version', 'river_migration')
			AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
		GROUP BY c.relname ORDER BY c.relname`)
}

// A sequence has no last value until it is first used.
type sequence struct {
	Name string
	Last *int64
}

func listSequences(ctx context.Context, db querier) ([]sequence, error) {
	return list(ctx, db, "sequences", pgx.RowToStructByName[sequence], `
		SELECT c.relname::text AS name, pg_sequence_last_value(c.oid) AS last FROM pg_class c
		WHERE `+inSchema+` AND c.relkind = 'S' AND c.relpersistence = 'p' AND c.relname <> 'goose_db_version_id_seq'`)
}

// A loadObstacle is a foreign key, a trigger or an index, with the statements that
// take it away for a load and put it back.
type loadObstacle struct{ Remove, Restore string }

// listLoadObstacles gives them in the order of removal. Without foreign keys the
// tables load in any order, and an index is built far faster than it is filled.
func listLoadObstacles(ctx context.Context, db querier) ([]loadObstacle, error) {
	return list(ctx, db, "indexes and keys", pgx.RowToStructByName[loadObstacle], `
		SELECT remove, restore FROM pg_class c, LATERAL (
			SELECT 1, format('ALTER TABLE %I DROP CONSTRAINT %I', c.relname, conname),
				format('ALTER TABLE %I ADD CONSTRAINT %I %s', c.relname, conname, pg_get_constraintdef(oid))
			FROM pg_constraint WHERE conrelid = c.oid AND contype = 'f' AND conparentid = 0
			UNION ALL
			SELECT 2, format('ALTER TABLE %I DISABLE TRIGGER %I', c.relname, tgname), format('ALTER TABLE %I ENABLE TRIGGER %I', c.relname, tgname)
			FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal AND tgenabled = 'O'
			UNION ALL
			SELECT 3, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
			FROM pg_index WHERE indrelid = c.oid AND NOT indisunique AND NOT indisexclusion AND c.relkind = 'r' AND NOT c.relispartition
		) AS h (step, remove, restore)
		WHERE `+inSchema+` ORDER BY step`)
}

func list[T any](ctx context.Context, db querier, what string, scan pgx.RowToFunc[T], sql string) ([]T, error) {
	rows, _ := db.Query(ctx, sql) // CollectRows reports the error
	found, err := pgx.CollectRows(rows, scan)
	if err != nil {
		return nil, fmt.Errorf("list the %s: %w", what, err)
	}
	return found, nil
}
