package store

import (
	"context"
	"errors"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook"
)

const rulebookColumns = `name, text, version, saved_by, saved_at`

type rulebookRow struct {
	Name, Text, SavedBy string
	Version             int
	SavedAt             time.Time
}

var scanRulebook = scanAs(func(r rulebookRow) rulebook.Rulebook {
	return rulebook.Rulebook{Name: r.Name, Origin: rulebook.Saved, Text: r.Text, Version: r.Version, SavedBy: r.SavedBy, SavedAt: r.SavedAt}
})

// Rulebooks returns the saved rulebooks of a kind.
func (q queries) Rulebooks(ctx context.Context, kind rulebook.Kind) ([]rulebook.Rulebook, error) {
	return all(ctx, q, string(kind)+"s", scanRulebook, `SELECT `+rulebookColumns+` FROM rulebooks WHERE kind = $1`, kind)
}

// SaveRulebook stores the next version of a rulebook. It returns
// [fault.ErrConflict] if b.Version is not the latest. A new rulebook has version 0.
func (q queries) SaveRulebook(ctx context.Context, kind rulebook.Kind, b rulebook.Rulebook) (rulebook.Rulebook, error) {
	saved, err := one(ctx, q, string(kind), scanRulebook, `
		INSERT INTO rulebooks (kind, name, text, version, saved_by) VALUES ($1, $2, $3, $4 + 1, $5)
		ON CONFLICT (kind, name) DO UPDATE SET text = $3, version = $4 + 1, saved_by = $5, saved_at = now() WHERE rulebooks.version = $4
		RETURNING `+rulebookColumns, kind, b.Name, b.Text, b.Version, b.SavedBy)
	switch {
	case errors.Is(err, fault.ErrNotFound) && b.Version == 0:
		return saved, fault.Conflict("There is a %s named %s already. Choose another name.", kind, b.Name)
	case errors.Is(err, fault.ErrNotFound):
		return saved, fault.Conflict("Someone has saved %s since you opened it. Look at that version before you save yours.", b.Name)
	}
	return saved, err
}

// DeleteRulebook deletes a saved rulebook.
func (q queries) DeleteRulebook(ctx context.Context, kind rulebook.Kind, name string) error {
	return q.exec(ctx, "delete a "+string(kind), `DELETE FROM rulebooks WHERE kind = $1 AND name = $2`, kind, name)
}
