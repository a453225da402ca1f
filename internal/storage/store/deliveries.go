package store

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// DeliveryQueue holds the writes to library systems.
const DeliveryQueue = "delivery"

// DeliveryArgs is the job of making one delivery.
type DeliveryArgs struct {
	Delivery edition.ID `json:"delivery"`
}

// Kind names the job to River.
func (DeliveryArgs) Kind() string { return "delivery" }

const deliveriesQuery = `
	SELECT id, edition_id, (SELECT name FROM editions WHERE id = edition_id), coalesce(collection_id, 0) AS collection_id, target, action, release, undoes,
		EXISTS (SELECT FROM deliveries u WHERE u.edition_id = d.edition_id AND u.undoes = d.id AND u.state = 'written') AS undone,
		number, requested_by, requested_at, state, message, warnings, step, tries, now() - tried_at AS since_try, ticket, acknowledged,
		coalesce(replaced::text, '') AS replaced, coalesce(sent::text, '') AS sent, coalesce(found::text, '') AS found
	FROM deliveries d `

type deliveryRow struct {
	ID, EditionID, CollectionID, Undoes                edition.ID
	Name, Target, Number, RequestedBy, Message, Ticket string
	Action                                             edition.DeliveryAction
	State                                              edition.DeliveryState
	Release, Step, Tries                               int
	Undone, Acknowledged                               bool
	RequestedAt                                        time.Time
	SinceTry                                           time.Duration
	Warnings                                           []string
	Replaced, Sent, Found                              string
}

func scanDelivery(columns pgx.CollectableRow) (edition.Delivery, error) {
	r, err := pgx.RowToStructByName[deliveryRow](columns)
	parse := func(text string) *marc.Record {
		if text == "" {
			return nil
		}
		record, parseErr := marc.ParseJSON(text)
		err = errors.Join(err, parseErr)
		return record
	}
	d := edition.Delivery{
		ID: r.ID, Edition: r.EditionID, Name: r.Name, Collection: r.CollectionID, Target: r.Target, Action: r.Action, Release: r.Release,
		Undoes: r.Undoes, Undone: r.Undone, Number: r.Number, State: r.State, Message: r.Message, Warnings: orEmpty(r.Warnings),
		RequestedBy: r.RequestedBy, RequestedAt: r.RequestedAt, Replaced: parse(r.Replaced), Sent: parse(r.Sent), Found: parse(r.Found),
		Step: r.Step, Tries: r.Tries, SinceTry: r.SinceTry, Ticket: r.Ticket, Acknowledged: r.Acknowledged,
	}
	return d, err
}

// AddDelivery stores a delivery with its job, and queues it. It reports false, and stores
// nothing, if another of that edition or over that record has not ended.
func (t *Tx) AddDelivery(ctx context.Context, d edition.Delivery) (_ edition.ID, added bool, _ error) {
	id, added, err := maybe(ctx, t.queries, "new delivery", pgx.RowTo[edition.ID], `
		WITH added AS (
			INSERT INTO deliveries (edition_id, id, collection_id, target, action, release, undoes, number, requested_by)
			VALUES ($1, nextval(pg_get_serial_sequence('jobs', 'id')), nullif($2::bigint, 0), $3, $4, $5, $6, $7, $8)
			ON CONFLICT DO NOTHING RETURNING *
		)
		INSERT INTO jobs (edition_id, id, source, identifier, state, requested_by, kind)
		SELECT edition_id, id, target, number, 'queued', requested_by, 'deliver' FROM added RETURNING id`,
		d.Edition, d.Collection, d.Target, d.Action, d.Release, d.Undoes, d.Number, d.RequestedBy)
	if !added {
		return 0, false, err
	}
	options := &river.InsertOpts{Queue: DeliveryQueue}
	if d.Collection != 0 && d.Undoes == 0 {
		options.Priority = 2 // after those that a person is waiting for
	}
	if _, err := t.river.InsertTx(ctx, t.tx, DeliveryArgs{Delivery: id}, options); err != nil {
		return 0, false, fmt.Errorf("queue delivery %s: %w", id, err)
	}
	return id, true, t.Notify(ctx, d.Edition)
}

// SaveDelivery stores how far a delivery has come, and its job. It reports false, and
// stores nothing, if the delivery has been saved since it was read.
func (t *Tx) SaveDelivery(ctx context.Context, d edition.Delivery) (bool, error) {
	asJSON := func(r *marc.Record) []byte {
		if r == nil {
			return nil
		}
		return r.AppendJSON(nil)
	}
	saved, err := t.db.Exec(ctx, `
		UPDATE deliveries SET step = step + 1, state = $4, message = $5, warnings = $6, number = $7, ticket = $8, acknowledged = $9,
			replaced = $10, sent = $11, found = $12, tried_at = CASE WHEN tries = $13 THEN tried_at ELSE now() END, tries = $13
		WHERE edition_id = $1 AND id = $2 AND step = $3`,
		d.Edition, d.ID, d.Step, d.State, d.Message, orEmpty(d.Warnings), d.Number, d.Ticket, d.Acknowledged, asJSON(d.Replaced), asJSON(d.Sent), asJSON(d.Found), d.Tries)
	if err != nil {
		return false, fmt.Errorf("save delivery %s: %w", d.ID, err)
	}
	if saved.RowsAffected() == 0 {
		return false, nil
	}
	if _, err := t.SaveJob(ctx, d.Job()); err != nil {
		return false, err
	}
	return true, t.Notify(ctx, d.Edition)
}

// Delivery returns a delivery.
func (q queries) Delivery(ctx context.Context, id edition.ID) (edition.Delivery, error) {
	return one(ctx, q, "delivery", scanDelivery, deliveriesQuery+`WHERE id = $1`, id)
}

// Deliveries returns an edition's deliveries, the latest first.
func (q queries) Deliveries(ctx context.Context, id edition.ID) ([]edition.Delivery, error) {
	return all(ctx, q, "deliveries", scanDelivery, deliveriesQuery+`WHERE edition_id = $1 ORDER BY id DESC`, id)
}

// CollectionDeliveries returns up to limit of those that were sent with a collection, the latest
// first. Unless they are zero, only those with a lower id than before, and in a state, are returned.
func (q queries) CollectionDeliveries(ctx context.Context, collection, before edition.ID, state edition.DeliveryState, limit int) ([]edition.Delivery, error) {
	return all(ctx, q, "deliveries", scanDelivery, deliveriesQuery+`
		WHERE collection_id = $1 AND ($2::bigint = 0 OR id < $2) AND $3 IN ('', state) ORDER BY id DESC LIMIT $4`, collection, before, state, limit)
}

// CountDeliveries counts a collection's deliveries by their states.
func (q queries) CountDeliveries(ctx context.Context, collection edition.ID) (map[edition.DeliveryState]int, error) {
	return one(ctx, q, "deliveries", pgx.RowTo[map[edition.DeliveryState]int], `
		SELECT coalesce(json_object_agg(state, n), '{}') FROM (SELECT state, count(*) AS n FROM deliveries WHERE collection_id = $1 GROUP BY state) AS counts`, collection)
}

// ApprovedMembers returns a collection's approved editions in the order of its rows, and counts its other editions.
func (q queries) ApprovedMembers(ctx context.Context, collection edition.ID) (approved []edition.ID, others int, err error) {
	type member struct {
		ID       edition.ID
		Approved bool
	}
	err = each(ctx, q, "a collection's editions", func(m member) error {
		if m.Approved {
			approved = append(approved, m.ID)
		} else {
			others++
		}
		return nil
	}, `
		SELECT e.id, e.state = 'approved' AS approved FROM collection_rows r JOIN editions e ON e.id = r.edition_id
		WHERE r.collection_id = $1 AND NOT e.deleted GROUP BY e.id ORDER BY min(r.number)`, collection)
	return approved, others, err
}

// CancelDeliveries ends at once all of a collection's deliveries that are waiting, and their jobs.
func (q queries) CancelDeliveries(ctx context.Context, collection edition.ID, message string) error {
	return q.exec(ctx, "cancel deliveries", `
		WITH cancelled AS (
			UPDATE deliveries SET step = step + 1, state = 'not-written', message = $2 WHERE collection_id = $1 AND state = 'queued' RETURNING edition_id, id
		)
		UPDATE jobs SET state = 'failed', message = $2, dismissed = true, updated_at = now() WHERE (edition_id, id) IN (SELECT * FROM cancelled)`, collection, message)
}
