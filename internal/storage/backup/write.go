package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/jackc/pgx/v5"
)

// Write copies the database as it is at one moment, while others go on using it.
// It migrates nothing, so a new marcgrid can back up before it upgrades.
func Write(ctx context.Context, url string, out io.Writer) (Summary, error) {
	pool, schema, unlock, err := lock(ctx, url)
	if err != nil {
		return Summary{}, err
	}
	defer unlock()
	var m manifest
	if m.Schema, err = schema.Current(ctx); err != nil {
		return Summary{}, err
	}
	if m.Schema.Tables == 0 || m.Schema.Queue == 0 {
		return Summary{}, errors.New("marcgrid has never run on this database, so there is nothing to back up; check --data and DATABASE_URL")
	}
	if m.Tables, err = listTables(ctx, pool); err != nil {
		return Summary{}, err
	}
	var summary Summary
	err = pgx.BeginTxFunc(ctx, pool, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, func(tx pgx.Tx) (err error) {
		if err := m.takeSnapshot(ctx, tx); err != nil {
			return err
		}
		schema.Release(ctx) // the tables' locks now keep them as they are, and other commands may start
		summary, err = m.copyOut(ctx, tx, out)
		return err
	})
	return summary, err
}

func (m *manifest) takeSnapshot(ctx context.Context, tx pgx.Tx) error {
	// The locks come before the first query, as a snapshot is no guard against TRUNCATE.
	if _, err := tx.Exec(ctx, "LOCK TABLE "+quote(namesOf(m.Tables)...)+" IN ACCESS SHARE MODE"); err != nil {
		return fmt.Errorf("lock the tables: %w", err)
	}
	// Sequences are not part of the snapshot, so each is at least the highest id in it.
	sequences, err := listSequences(ctx, tx)
	m.Made, m.Sequences = time.Now().UTC().Truncate(time.Second), map[string]int64{}
	for _, s := range sequences {
		if s.Last != nil {
			m.Sequences[s.Name] = *s.Last
		}
	}
	return err
}

func (m manifest) copyOut(ctx context.Context, tx pgx.Tx, out io.Writer) (Summary, error) {
	w, err := newWriter(out, m)
	if err != nil {
		return Summary{}, err
	}
	summary := m.summary()
	for _, t := range m.Tables {
		copied, err := tx.Conn().PgConn().CopyTo(ctx, w, "COPY "+t.target()+" TO STDOUT")
		if err == nil {
			err = w.writeChecksum()
		}
		if err != nil {
			return Summary{}, fmt.Errorf("copy %s: %w", t.Name, err)
		}
		summary.Rows[t.Name] = copied.RowsAffected()
	}
	return summary, w.close()
}
