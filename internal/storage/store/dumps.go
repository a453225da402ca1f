package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// A Dump is a named part of the local catalogue.
type Dump struct {
	Name string
	// Version changes with every write. It is empty for a dump that does not exist.
	Version string
	Records int
	// LoadedAt is nil if an earlier release loaded the dump.
	LoadedAt *time.Time
	DumpLoad
	// OurSystem and Theirs are its mark.
	OurSystem string
	Theirs    bool
	Harvested bool
}

// A DumpLoad is what the latest load of a dump found.
type DumpLoad struct {
	LoadedBy             string
	Files                []string
	Repeated, Unreadable int
	Problems             []string
	// Steps has a checksum for each step that is stored, and is empty once the load has ended.
	Steps []int64
}

const selectDumps = `
	SELECT name, version::text, records, loaded_at, loaded_by, files, repeated, unreadable, problems, steps,
		coalesce(system, '') AS our_system, coalesce(system = '', false) AS theirs,
		EXISTS (SELECT FROM harvests WHERE source COLLATE "C" = name) AS harvested
	FROM dumps LEFT JOIN dump_marks ON dump = name `

// Dumps returns the dumps in the order of their names.
func (q queries) Dumps(ctx context.Context) ([]Dump, error) {
	return all(ctx, q, "dumps", pgx.RowToStructByName[Dump], selectDumps+`ORDER BY lower(name), name`)
}

// Dump returns the zero Dump for a name that none has.
func (q queries) Dump(ctx context.Context, name string) (Dump, error) {
	d, _, err := maybe(ctx, q, "dump", pgx.RowToStructByName[Dump], selectDumps+`WHERE name = $1`, name)
	return d, err
}

// LockDump waits for whoever is writing a dump, which need not exist, and returns it.
func (t *Tx) LockDump(ctx context.Context, name string) (Dump, error) {
	if err := t.exec(ctx, "lock a dump", `SELECT pg_advisory_xact_lock($1, hashtext($2))`, dumpLocks, name); err != nil {
		return Dump{}, err
	}
	return t.Dump(ctx, name)
}

// SaveDump notes a write that changed a locked dump's count by added, and returns its new version.
func (t *Tx) SaveDump(ctx context.Context, name string, added int, l DumpLoad) (string, error) {
	return one(ctx, t.queries, "dump", pgx.RowTo[string], `
		INSERT INTO dumps (name, records, loaded_at, loaded_by, files, repeated, unreadable, problems, steps)
		VALUES ($1, $2, clock_timestamp(), $3, $4, $5, $6, $7, $8)
		ON CONFLICT (name) DO UPDATE SET version = DEFAULT, records = dumps.records + $2, loaded_at = excluded.loaded_at,
			loaded_by = $3, files = $4, repeated = $5, unreadable = $6, problems = $7, steps = $8
		RETURNING version::text`, name, added, l.LoadedBy, orEmpty(l.Files), l.Repeated, l.Unreadable, orEmpty(l.Problems), orEmpty(l.Steps))
}

// DeleteDump removes a locked dump with its records, its mark and the state of its harvest.
func (t *Tx) DeleteDump(ctx context.Context, name string) error {
	return t.exec(ctx, "delete a dump", `
		WITH records AS (DELETE FROM catalog_records WHERE dump = $1), mark AS (DELETE FROM dump_marks WHERE dump = $1),
			harvest AS (DELETE FROM harvests WHERE source = $1)
		DELETE FROM dumps WHERE name = $1`, name)
}
