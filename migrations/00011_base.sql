-- +goose Up
-- The column that a person has made the base of proposals.
ALTER TABLE judgments ADD COLUMN base boolean NOT NULL DEFAULT false;
CREATE UNIQUE INDEX judgments_one_base ON judgments (edition_id) WHERE base;

-- For a cancelled heading, the address of the one that has taken its place.
ALTER TABLE authority_names ADD COLUMN replaced_by text COLLATE "C" NOT NULL DEFAULT '';

-- +goose Down
DELETE FROM authority_names WHERE replaced_by <> '';
ALTER TABLE authority_names DROP COLUMN replaced_by;
ALTER TABLE judgments DROP COLUMN base;
