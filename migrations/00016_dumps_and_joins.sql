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

-- A joined edition is also marked as deleted, which keeps it out of lists, exports and deliveries.
ALTER TABLE editions ADD COLUMN joined_to bigint;
CREATE INDEX editions_joined ON editions (joined_to) WHERE joined_to IS NOT NULL;

-- What a joined edition gave to the one that was kept, for parting them.
CREATE TABLE joins (
    edition_id      bigint PRIMARY KEY REFERENCES editions,
    -- The kept edition's copies of its source records.
    records         bigint[] NOT NULL,
    -- The id of the answer "same", or 0.
    answer          bigint NOT NULL,
    gave_home       boolean NOT NULL,
    -- The keys of its rows in collections.
    row_collections bigint[] NOT NULL,
    row_numbers     integer[] NOT NULL,
    joined_by       text NOT NULL,
    joined_at       timestamptz NOT NULL DEFAULT now()
);

-- +goose Down
DELETE FROM comments WHERE event IN ('joined', 'parted');
ALTER TABLE editions DROP COLUMN joined_to;
DROP TABLE joins, dumps;
