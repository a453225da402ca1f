package store

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// exec runs a statement; doing names it in an error.
func (q queries) exec(ctx context.Context, doing, sql string, args ...any) error {
	if _, err := q.db.Exec(ctx, sql, args...); err != nil {
		return fmt.Errorf("%s: %w", doing, err)
	}
	return nil
}

// all returns the rows of a query; what names them in an error.
func all[T any](ctx context.Context, q queries, what string, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, _ := q.db.Query(ctx, sql, args...) // CollectRows reports the error
	found, err := pgx.CollectRows(rows, scan)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", what, err)
	}
	return found, nil
}

// one returns the first row of a query, or a [fault.ErrNotFound] that names what was wanted.
func one[T any](ctx context.Context, q queries, what string, scan pgx.RowToFunc[T], sql string, args ...any) (T, error) {
	rows, _ := q.db.Query(ctx, sql, args...) // CollectOneRow reports the error
	found, err := pgx.CollectOneRow(rows, scan)
	switch {
	case errors.Is(err, pgx.ErrNoRows):
		return found, noSuch(what)
	case err != nil:
		return found, fmt.Errorf("read %s: %w", what, err)
	}
	return found, nil
}

// maybe is [one] for a row that need not be there.
func maybe[T any](ctx context.Context, q queries, what string, scan pgx.RowToFunc[T], sql string, args ...any) (_ T, found bool, _ error) {
	row, err := one(ctx, q, what, scan, sql, args...)
	if errors.Is(err, fault.ErrNotFound) {
		return row, false, nil
	}
	return row, err == nil, err
}

// each calls fn for each row of a query, without holding them all.
func each[Row any](ctx context.Context, q queries, what string, fn func(Row) error, sql string, args ...any) error {
	rows, _ := q.db.Query(ctx, sql, args...) // rows.Err reports the error
	defer rows.Close()
	for rows.Next() {
		row, err := pgx.RowToStructByName[Row](rows)
		if err == nil {
			err = fn(row)
		}
		if err != nil {
			return fmt.Errorf("read %s: %w", what, err)
		}
	}
	if err := rows.Err(); err != nil {
		return fmt.Errorf("read %s: %w", what, err)
	}
	return nil
}

// scanAs scans each column into the field of Row that has its name, ignoring case
// and underscores, and converts the Row to the model's type.
func scanAs[Row, T any](model func(Row) T) pgx.RowToFunc[T] {
	return func(columns pgx.CollectableRow) (T, error) {
		row, err := pgx.RowToStructByName[Row](columns)
		return model(row), err
	}
}

// copyFrom stores a row for each value with COPY. Spaces separate the names of the columns.
func copyFrom[T any](ctx context.Context, t *Tx, table, columns string, values []T, row func(*T) []any) error {
	_, err := t.tx.CopyFrom(ctx, pgx.Identifier{table}, strings.Fields(columns),
		pgx.CopyFromSlice(len(values), func(i int) ([]any, error) { return row(&values[i]), nil }))
	if err != nil {
		return fmt.Errorf("fill %s: %w", table, err)
	}
	return nil
}

func noSuch(what string) error {
	return fault.NotFound("There is no such %s. Check the link or the id.", what)
}

// orEmpty keeps a nil slice from being stored as NULL.
func orEmpty[T any](values []T) []T {
	if values == nil {
		return []T{}
	}
	return values
}

// int64s converts ids, which pgx would otherwise encode slowly through their text.
func int64s(ids []edition.ID) []int64 {
	plain := make([]int64, len(ids))
	for i, id := range ids {
		plain[i] = int64(id)
	}
	return plain
}
