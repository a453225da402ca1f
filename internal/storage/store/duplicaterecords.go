package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
)

// A KeyRange is the records of a dump from one key up to, but without, another. The last has no Before.
type KeyRange struct {
	Dump   string `json:"dump"`
	From   string `json:"from"`
	Before string `json:"before"`
}

// inKeyRange holds for a row r in the range $1, $2, $3.
const inKeyRange = `r.dump = $1 AND r.key >= $2 AND ($3::text = '' OR r.key < $3)`

// KeyRanges parts every possible key of a dump into ranges of some records each.
func (q queries) KeyRanges(ctx context.Context, dump string, size int) ([]KeyRange, error) {
	return all(ctx, q, "the catalogue", pgx.RowToStructByName[KeyRange], `
		WITH RECURSIVE starts (key) AS (
			SELECT ''::text COLLATE "C"
			UNION ALL SELECT (SELECT key FROM catalog_records WHERE dump = $1 AND key >= s.key ORDER BY key OFFSET $2 LIMIT 1) FROM starts s WHERE s.key IS NOT NULL
		) SELECT $1::text AS dump, key AS "from", lead(key, 1, '') OVER (ORDER BY key) AS before FROM starts WHERE key IS NOT NULL`, dump, size)
}

// UnsketchedRecords forgets the sketches of a range that are out of date, and returns the records that have none.
func (t *Tx) UnsketchedRecords(ctx context.Context, keys KeyRange) ([]CatalogRecord, error) {
	err := t.exec(ctx, "forget changed records", `
		DELETE FROM duplicate_records r WHERE `+inKeyRange+`
			AND (version <> $4 OR digest IS DISTINCT FROM (SELECT sha256(original) FROM catalog_records WHERE dump = r.dump AND key = r.key))`,
		keys.Dump, keys.From, keys.Before, match.SketchVersion)
	if err != nil {
		return nil, err
	}
	return all(ctx, t.queries, "the catalogue", scanCatalogRecord, `
		SELECT `+catalogColumns+` FROM catalog_records r WHERE `+inKeyRange+`
			AND key NOT IN (SELECT key FROM duplicate_records r WHERE `+inKeyRange+`) ORDER BY key`, keys.Dump, keys.From, keys.Before)
}

// A SketchedRecord is what runs keep of a record of the catalogue.
type SketchedRecord struct {
	Dump, Key string
	// Digest is the SHA-256 of its original, and Number its 001.
	Digest    []byte
	Number    string
	AnswerKey answers.Key
	Content   string
	MatchKeys []int64
	Sketch    []byte
}

// AddSketches gives each record an id.
func (t *Tx) AddSketches(ctx context.Context, records []SketchedRecord) error {
	return copyFrom(ctx, t, "duplicate_records", "dump key digest version number answer_key content match_keys sketch", records, func(r *SketchedRecord) []any {
		return []any{r.Dump, r.Key, r.Digest, match.SketchVersion, r.Number, string(r.AnswerKey), r.Content, orEmpty(r.MatchKeys), r.Sketch}
	})
}

// A Block is the records that share a key.
type Block struct {
	Key     int64
	Records []int
}

// Blocks returns the blocks of two or more in a range of keys. It scans the
// sketches, which takes less than keeping an index of keys that are all read once.
func (q queries) Blocks(ctx context.Context, dumps []string, from, to int) ([]Block, error) {
	return all(ctx, q, "blocks", pgx.RowToStructByPos[Block], `
		WITH posted AS (SELECT id, unnest(match_keys) AS key FROM duplicate_records WHERE dump = ANY ($1))
		SELECT key, array_agg(id) FROM posted WHERE key BETWEEN $2 AND $3 GROUP BY key HAVING count(*) > 1`, dumps, from, to)
}

// Sketches returns the sketches of some records.
func (q queries) Sketches(ctx context.Context, ids []int) (map[int]match.Sketch, error) {
	type row struct {
		ID     int
		Sketch []byte
	}
	sketches := make(map[int]match.Sketch, len(ids))
	return sketches, each(ctx, q, "sketches", func(r row) error {
		var s match.Sketch
		err := s.UnmarshalBinary(r.Sketch)
		sketches[r.ID] = s
		return err
	}, `SELECT id, sketch FROM duplicate_records WHERE id = ANY ($1)`, ids)
}

// A RunRecord is a record of the catalogue, with its id among runs.
type RunRecord struct {
	ID                 int
	Dump, Key, Content string
	Original           []byte
}

// RunRecords returns some records by their ids. It leaves out those that have left the catalogue.
func (q queries) RunRecords(ctx context.Context, ids []int) ([]RunRecord, error) {
	// The subquery keeps the planner from reading the whole catalogue for a few thousand.
	return all(ctx, q, "records", pgx.RowToStructByPos[RunRecord], `
		SELECT id, dump, key, content, original FROM duplicate_records r,
			LATERAL (SELECT original FROM catalog_records WHERE dump = r.dump AND key = r.key LIMIT 1) AS c
		WHERE id = ANY ($1)`, ids)
}

// RunRecordHeads is [queries.RunRecords] without the originals.
func (q queries) RunRecordHeads(ctx context.Context, ids []int) ([]RunRecord, error) {
	return all(ctx, q, "records", pgx.RowToStructByPos[RunRecord], `SELECT id, dump, key, content, NULL::bytea FROM duplicate_records WHERE id = ANY ($1)`, ids)
}

// RunRecordIDs returns the ids of a range of records, in the order of their keys.
func (q queries) RunRecordIDs(ctx context.Context, keys KeyRange) ([]int, error) {
	return all(ctx, q, "records", pgx.RowTo[int], `
		SELECT id FROM duplicate_records r WHERE `+inKeyRange+` ORDER BY key`, pgx.QueryExecModeCacheDescribe, keys.Dump, keys.From, keys.Before)
}

// EachNumberInTwoDumps calls fn for each 001 that records of several dumps have, with all those records.
func (q queries) EachNumberInTwoDumps(ctx context.Context, dumps []string, fn func(number string, records []int)) error {
	type row struct {
		Number  string
		Records []int
	}
	return each(ctx, q, "control numbers", func(r row) error {
		fn(r.Number, r.Records)
		return nil
	}, `SELECT number, array_agg(id) AS records FROM duplicate_records WHERE dump = ANY ($1) AND number <> '' GROUP BY number HAVING min(dump) <> max(dump)`, dumps)
}
