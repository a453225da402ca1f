-- +goose Up
-- The dumps of the local catalogue, each with what its latest load found.
CREATE TABLE dumps (
    name       text COLLATE "C" PRIMARY KEY,
    -- New with every write, so that a load notices another.
    version    uuid NOT NULL DEFAULT gen_random_uuid(),
    records    bigint NOT NULL DEFAULT 0,
    -- Not known of a dump that is older than this table.
    loaded_at  timestamptz,
    loaded_by  text NOT NULL DEFAULT '',
    files      text[] NOT NULL DEFAULT '{}',
    repeated   bigint NOT NULL DEFAULT 0,
    unreadable bigint NOT NULL DEFAULT 0,
    problems   text[] NOT NULL DEFAULT '{}',
    -- A checksum for each step that an unfinished load has stored.
    steps      bigint[] NOT NULL DEFAULT '{}'
);
INSERT INTO dumps (name, records) SELECT dump, count(*) FROM catalog_records GROUP BY dump;

-- +goose Down
DROP TABLE dumps;
