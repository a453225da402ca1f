package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// A Description is the answers of the plain form that an edition was made of.
type Description struct {
	Edition edition.ID
	// Version is 1 at first, and goes up with each correction.
	Version int
	Answers describe.Description
	// Collisions are those of the last correction.
	Collisions []edition.Collision
	// Record is the source record that the answers made.
	Record edition.ID
}

const descriptionColumns = `edition_id, version, answers, collisions, record_id`

type descriptionRow struct {
	EditionID, RecordID edition.ID
	Version             int
	Answers             descriptionJSON
	Collisions          []collisionJSON
}

var scanDescription = scanAs(func(r descriptionRow) Description {
	return Description{
		Edition: r.EditionID, Version: r.Version, Answers: r.Answers.model(), Record: r.RecordID,
		Collisions: convert(r.Collisions, func(c collisionJSON) edition.Collision { return edition.Collision(c) }),
	}
})

// Description returns an edition's answers, if it was made in the plain form.
func (q queries) Description(ctx context.Context, id edition.ID) (Description, bool, error) {
	return maybe(ctx, q, "description", scanDescription, `SELECT `+descriptionColumns+` FROM descriptions WHERE edition_id = $1`, id)
}

// DescriptionSentAs returns what someone has submitted under a key.
func (q queries) DescriptionSentAs(ctx context.Context, by, key string) (Description, bool, error) {
	return maybe(ctx, q, "description", scanDescription, `SELECT `+descriptionColumns+` FROM descriptions WHERE made_by = $1 AND request_key = $2`, by, key)
}

// AddDescription stores the answers of a new edition, unless its maker has used the key before. The key may be empty.
func (t *Tx) AddDescription(ctx context.Context, d Description, by, key string) (added bool, err error) {
	_, added, err = maybe(ctx, t.queries, "description", pgx.RowTo[edition.ID], `
		INSERT INTO descriptions (`+descriptionColumns+`, made_by, request_key) VALUES ($1, $2, $3, '[]', $4, $5, nullif($6, ''))
		ON CONFLICT (made_by, request_key) DO NOTHING RETURNING edition_id`, d.Edition, d.Version, newDescriptionJSON(d.Answers), d.Record, by, key)
	return added, err
}

// SaveDescription stores the corrected answers of a locked edition.
func (t *Tx) SaveDescription(ctx context.Context, d Description) error {
	collisions := convert(d.Collisions, func(c edition.Collision) collisionJSON { return collisionJSON(c) })
	return t.exec(ctx, "save a description", `UPDATE descriptions SET version = $2, answers = $3, collisions = $4, record_id = $5 WHERE edition_id = $1`,
		d.Edition, d.Version, newDescriptionJSON(d.Answers), orEmpty(collisions), d.Record)
}

type describedRow struct {
	ID                 edition.ID
	Name               string
	State              edition.State
	CreatedAt          time.Time
	ReturnedBy, Reason string
}

var scanDescribed = scanAs(func(r describedRow) edition.Described { return edition.Described(r) })

const selectDescribed = `
	SELECT e.id, e.name, e.state, e.created_at, coalesce(step.made_by, '') AS returned_by, coalesce(step.text, '') AS reason
	FROM descriptions d JOIN editions e ON e.id = d.edition_id
	LEFT JOIN LATERAL (
		SELECT event, made_by, text FROM comments
		WHERE edition_id = e.id AND event IN ('submitted', 'approved', 'returned', 'reopened') ORDER BY id DESC LIMIT 1
	) step ON step.event = 'returned' `

// Described returns one edition that was made in the plain form.
func (q queries) Described(ctx context.Context, id edition.ID) (edition.Described, error) {
	return one(ctx, q, "description", scanDescribed, selectDescribed+`WHERE e.id = $1`, id)
}

// DescribedBy lists what someone has described, the newest first, from below an id unless that is 0.
func (q queries) DescribedBy(ctx context.Context, by string, onlyReturned bool, below edition.ID, limit int) ([]edition.Described, error) {
	return all(ctx, q, "descriptions", scanDescribed, selectDescribed+`
		WHERE d.made_by = $1 AND NOT e.deleted AND (NOT $2 OR e.state = 'draft' AND step.event IS NOT NULL) AND ($3::bigint = 0 OR e.id < $3)
		ORDER BY e.id DESC LIMIT $4`, by, onlyReturned, int64(below), limit)
}
