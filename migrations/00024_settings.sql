-- +goose Up
-- What admins have set in the browser. The secrets among the entries are encrypted.
CREATE TABLE settings (
    section  text PRIMARY KEY,
    entries  jsonb NOT NULL,
    version  integer NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamptz NOT NULL DEFAULT now()
);

-- +goose Down
DROP TABLE settings;
