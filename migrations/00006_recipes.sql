-- +goose Up
-- Recipes and the like that were saved from the browser, as they were typed.
CREATE TABLE rulebooks (
    kind     text NOT NULL,
    name     text NOT NULL,
    text     text NOT NULL,
    version  integer NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (kind, name)
);

-- A name, and no reference, as a recipe may be built in or on disk.
ALTER TABLE collections
    ADD COLUMN recipe         text NOT NULL DEFAULT '',
    ADD COLUMN recipe_options text[] NOT NULL DEFAULT '{}';
CREATE INDEX collection_rows_by_edition ON collection_rows (edition_id);

-- +goose Down
DROP INDEX collection_rows_by_edition;
ALTER TABLE collections DROP COLUMN recipe, DROP COLUMN recipe_options;
DROP TABLE rulebooks;
