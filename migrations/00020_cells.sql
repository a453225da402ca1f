-- +goose Up
-- The sheet that a collection was made from, so that any column can feed a recipe.
ALTER TABLE collections ADD COLUMN headings text[] NOT NULL DEFAULT '{}';
ALTER TABLE collection_rows ADD COLUMN cells text[];

-- +goose Down
ALTER TABLE collection_rows DROP COLUMN cells;
ALTER TABLE collections DROP COLUMN headings;
