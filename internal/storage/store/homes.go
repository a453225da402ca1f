package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// SetHome makes a record's column the home of a locked edition, in the place of any other.
func (t *Tx) SetHome(ctx context.Context, id, record edition.ID, system, by string) error {
	return t.exec(ctx, "mark a home record", `
		INSERT INTO homes (edition_id, position, system, marked_by)
		SELECT edition_id, position, $3, $4 FROM source_records WHERE edition_id = $1 AND id = $2
		ON CONFLICT (edition_id) DO UPDATE SET position = excluded.position, system = $3, marked_by = $4`, id, record, system, by)
}

// ClearHome leaves a locked edition without a home record.
func (t *Tx) ClearHome(ctx context.Context, id edition.ID) error {
	return t.exec(ctx, "unmark a home record", `DELETE FROM homes WHERE edition_id = $1`, id)
}

// HomeSystems returns the system of each of some editions that has a home record.
func (q queries) HomeSystems(ctx context.Context, ids []edition.ID) (map[edition.ID]string, error) {
	type row struct {
		EditionID edition.ID
		System    string
	}
	systems := map[edition.ID]string{}
	return systems, each(ctx, q, "home records", func(r row) error {
		systems[r.EditionID] = r.System
		return nil
	}, `SELECT edition_id, system FROM homes JOIN source_records USING (edition_id, position) WHERE edition_id = ANY ($1) AND removed_at IS NULL`, int64s(ids))
}

// OurSystem returns the system of a collection that was made of the library's own records, or "".
func (q queries) OurSystem(ctx context.Context, collection edition.ID) (string, error) {
	return one(ctx, q, "collection", pgx.RowTo[string], `SELECT our_system FROM collections WHERE id = $1`, collection)
}

// MarkDump stores that a dump is of our system or, if that is empty, another library's.
func (q queries) MarkDump(ctx context.Context, dump, system string) error {
	return q.exec(ctx, "mark a dump", `INSERT INTO dump_marks VALUES ($1, $2) ON CONFLICT (dump) DO UPDATE SET system = $2`, dump, system)
}

// DumpOwner says whose a dump is. Once any dump is marked as ours, those without a mark are not.
func (q queries) DumpOwner(ctx context.Context, dump string) (edition.Owner, error) {
	return one(ctx, q, "the marks of dumps", pgx.RowToStructByName[edition.Owner], `
		SELECT coalesce(max(system) FILTER (WHERE dump = $1), '') AS our_system,
			coalesce(bool_or(system = '') FILTER (WHERE dump = $1), bool_or(system <> ''), false) AS theirs
		FROM dump_marks`, dump)
}
