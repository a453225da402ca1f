package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// A SettingsSection is what was last saved of one section of the Settings page.
type SettingsSection struct {
	Section string
	Entries []SettingsEntry
	Version int
	SavedBy string
	SavedAt time.Time
}

// A SettingsEntry is one filled form: its values as typed, and its secrets encrypted.
type SettingsEntry struct {
	Values  map[string]string `json:"values"`
	Secrets map[string][]byte `json:"secrets,omitempty"`
}

// Settings returns the sections that have been saved.
func (q queries) Settings(ctx context.Context) ([]SettingsSection, error) {
	return all(ctx, q, "the settings", pgx.RowToStructByName[SettingsSection], `SELECT section, entries, version, saved_by, saved_at FROM settings`)
}

// SettingsVersion returns the sum of the sections' versions, which grows with every save.
func (q queries) SettingsVersion(ctx context.Context) (int, error) {
	return one(ctx, q, "the version of the settings", pgx.RowTo[int], `SELECT coalesce(sum(version), 0) FROM settings`)
}

// LockSettings makes saves take turns, as one section may depend on another.
func (t *Tx) LockSettings(ctx context.Context) error {
	return t.lock(ctx, "the settings", settingsLock)
}

// SaveSettings stores the next version of a section.
func (t *Tx) SaveSettings(ctx context.Context, section string, entries []SettingsEntry, by string) error {
	return t.exec(ctx, "save the settings", `
		INSERT INTO settings (section, entries, version, saved_by) VALUES ($1, $2, 1, $3)
		ON CONFLICT (section) DO UPDATE SET entries = $2, version = settings.version + 1, saved_by = $3, saved_at = now()`,
		section, orEmpty(entries), by)
}
