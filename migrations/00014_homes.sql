-- +goose Up
-- The column that holds an edition's home record, whichever version of it stands there.
CREATE TABLE homes (
    edition_id bigint PRIMARY KEY REFERENCES editions ON DELETE CASCADE,
    position   integer NOT NULL,
    system     text NOT NULL,
    marked_by  text NOT NULL
);

-- What a record's source was marked as when the record came: ours, from that system, or another library's.
ALTER TABLE source_records
    ADD COLUMN our_system text NOT NULL DEFAULT '',
    ADD COLUMN theirs     boolean NOT NULL DEFAULT false;

-- The dumps of the local catalogue that are marked. An empty system means another library's.
CREATE TABLE dump_marks (
    dump   text COLLATE "C" PRIMARY KEY,
    system text NOT NULL
);

-- The system of a batch that was made of the library's own records.
ALTER TABLE collections ADD COLUMN our_system text NOT NULL DEFAULT '';

-- +goose Down
ALTER TABLE collections DROP COLUMN our_system;
ALTER TABLE source_records DROP COLUMN our_system, DROP COLUMN theirs;
DROP TABLE dump_marks, homes;
