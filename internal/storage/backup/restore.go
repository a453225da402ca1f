package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Restore loads a backup into an empty database at the backup's own schema
// version, and migrates it to the latest. After a failure the database is still empty.
//
// No name in the file reaches SQL: each only picks one from the database's own catalogue.
func Restore(ctx context.Context, url string, in io.Reader) (Summary, error) {
	r, m, err := newReader(in)
	if err != nil {
		return Summary{}, err
	}
	pool, schema, unlock, err := lock(ctx, url)
	if err != nil {
		return Summary{}, err
	}
	defer unlock()
	if err := prepare(ctx, pool, schema, m.Schema); err != nil {
		return Summary{}, err
	}
	l := loader{reader: r, manifest: m, summary: m.summary()}
	if err := pgx.BeginFunc(ctx, pool, func(tx pgx.Tx) error { return l.load(ctx, tx) }); err != nil {
		return Summary{}, err
	}
	// Migrations commit one by one, so a failure among them is undone by hand.
	if err := schema.MoveTo(ctx, schema.Latest()); err != nil {
		ctx := context.WithoutCancel(ctx)
		return Summary{}, errors.Join(err, pgx.BeginFunc(ctx, pool, func(tx pgx.Tx) error {
			_, err := emptyTables(ctx, tx)
			return err
		}))
	}
	return l.summary, nil
}

// prepare gives an empty database the schema of a backup.
func prepare(ctx context.Context, pool *pgxpool.Pool, schema *store.Schema, want store.Version) error {
	if known := schema.Latest(); want.Exceeds(known) {
		return fmt.Errorf("%w: it has schema version %s, and this one knows up to %s", ErrNewer, want, known)
	}
	have, err := schema.Current(ctx)
	if err != nil {
		return err
	}
	// Emptiness is checked last, when no other session can write, but reported first.
	inUse := checkNotInUse(ctx, pool)
	if err := checkEmpty(ctx, pool, have); err != nil {
		return err
	}
	if inUse != nil {
		return inUse
	}
	return schema.MoveTo(ctx, want)
}

func emptyTables(ctx context.Context, tx pgx.Tx) ([]table, error) {
	tables, err := listTables(ctx, tx)
	if err != nil {
		return nil, err
	}
	return tables, execute(ctx, tx, "TRUNCATE "+quote(namesOf(tables)...)+" CASCADE")
}

func execute(ctx context.Context, tx pgx.Tx, statement string) error {
	if _, err := tx.Exec(ctx, statement); err != nil {
		return fmt.Errorf("%s: %w", statement, err)
	}
	return nil
}

// A loader puts the rows of one file into one transaction.
type loader struct {
	reader   *reader
	manifest manifest
	summary  Summary
}

func (l *loader) load(ctx context.Context, tx pgx.Tx) error {
	tables, err := emptyTables(ctx, tx)
	if err != nil {
		return err
	}
	obstacles, err := listLoadObstacles(ctx, tx)
	if err != nil {
		return err
	}
	for _, h := range obstacles {
		if err := execute(ctx, tx, h.Remove); err != nil {
			return err
		}
	}
	if err := l.copyTables(ctx, tx, tables); err != nil {
		return err
	}
	for _, h := range slices.Backward(obstacles) {
		if err := execute(ctx, tx, h.Restore); err != nil {
			return err
		}
	}
	if err := execute(ctx, tx, "ANALYZE "+quote(namesOf(tables)...)); err != nil {
		return err
	}
	return l.setSequences(ctx, tx) // last, as a rollback does not undo it
}

func (l *loader) copyTables(ctx context.Context, tx pgx.Tx, tables []table) error {
	for _, theirs := range l.manifest.Tables {
		var err error
		switch i := slices.Index(namesOf(tables), theirs.Name); {
		case i < 0:
			l.summary.Foreign = append(l.summary.Foreign, theirs.Name)
			err = l.reader.next().skip()
		case !slices.Equal(theirs.Columns, tables[i].Columns):
			err = fmt.Errorf("the backup's table %s has the columns %q, where marcgrid's has %q; "+
				"undo that change in the database it came from, and back up again", theirs.Name, theirs.Columns, tables[i].Columns)
		default:
			err = l.copyTable(ctx, tx, tables[i])
		}
		if err != nil {
			return err
		}
	}
	for _, t := range tables {
		if _, loaded := l.summary.Rows[t.Name]; !loaded {
			return fmt.Errorf("the database has the table %s, which the backup lacks; %s", t.Name, restoreElsewhere)
		}
	}
	return l.reader.end()
}

func (l *loader) copyTable(ctx context.Context, tx pgx.Tx, t table) error {
	rows := l.reader.next()
	copied, err := tx.Conn().PgConn().CopyFrom(ctx, rows, "COPY "+t.target()+" FROM STDIN")
	if _, refused := errors.AsType[*pgconn.PgError](err); refused || err == nil {
		// PostgreSQL meets a damaged row before the checksum that would explain it.
		if err := rows.skip(); err != nil {
			return err
		}
	}
	if err != nil {
		return fmt.Errorf("load %s: %w", t.Name, err)
	}
	if copied.RowsAffected() != rows.lines {
		return ErrDamaged
	}
	l.summary.Rows[t.Name] = rows.lines
	return nil
}

func (l *loader) setSequences(ctx context.Context, tx pgx.Tx) error {
	sequences, err := listSequences(ctx, tx)
	for _, s := range sequences {
		if last, used := l.manifest.Sequences[s.Name]; used {
			if _, err := tx.Exec(ctx, `SELECT setval($1::text::regclass, $2)`, quote(s.Name), last); err != nil {
				return fmt.Errorf("set %s: %w", s.Name, err)
			}
		}
	}
	return err
}
