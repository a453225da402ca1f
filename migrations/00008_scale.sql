-- +goose Up
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- Every word that an edition has been found by, to find those like a mistyped one.
CREATE TABLE words (word text PRIMARY KEY);
INSERT INTO words
SELECT DISTINCT word FROM editions, unnest(tsvector_to_array(terms)) AS word WHERE length(word) >= 4 AND word !~ '[#0-9]';
CREATE INDEX words_by_trigram ON words USING gin (word gin_trgm_ops) WITH (gin_pending_list_limit = 512);

-- It counts every saving, so that a page can tell whether more than the record has changed.
ALTER TABLE editions ADD COLUMN revision bigint NOT NULL DEFAULT 0;
DROP INDEX editions_by_state;
CREATE INDEX editions_by_state ON editions (state, updated_at DESC, id DESC);
CREATE INDEX editions_in_need ON editions (updated_at DESC, id DESC) WHERE needs_person <> '';

-- An adopted record is its edition's own, which is not stored again until it is changed.
ALTER TABLE source_records ADD COLUMN adopted boolean NOT NULL DEFAULT false;

CREATE INDEX collection_rows_in_order ON collection_rows (collection_id, edition_id);
CREATE INDEX collection_rows_waiting ON collection_rows (collection_id) WHERE state = 'waiting';
ALTER TABLE collections
    ADD COLUMN row_count integer NOT NULL DEFAULT 0,
    -- While a load is unfinished, a hash of the records so far, by which their file is known again.
    ADD COLUMN load_hash bytea;
UPDATE collections SET row_count = (SELECT count(*) FROM collection_rows WHERE collection_id = collections.id);

-- LZ4 is several times as fast as the default, where PostgreSQL has it.
-- +goose StatementBegin
DO $$ BEGIN
    EXECUTE 'ALTER TABLE source_records ALTER original SET COMPRESSION lz4, ALTER record SET COMPRESSION lz4';
    EXECUTE 'ALTER TABLE drafts ALTER entries SET COMPRESSION lz4';
    EXECUTE 'ALTER TABLE changes ALTER edits SET COMPRESSION lz4';
EXCEPTION WHEN feature_not_supported OR syntax_error THEN NULL;
END $$;
-- +goose StatementEnd
-- A record that stays in its row is read without a second look-up.
ALTER TABLE source_records ALTER original SET STORAGE MAIN, ALTER record SET STORAGE MAIN;

-- +goose Down
ALTER TABLE collections DROP COLUMN row_count, DROP COLUMN load_hash;
DROP INDEX collection_rows_waiting, collection_rows_in_order, editions_in_need, editions_by_state;
CREATE INDEX editions_by_state ON editions (state, updated_at DESC, id DESC) WHERE state <> 'draft';
ALTER TABLE source_records DROP COLUMN adopted;
ALTER TABLE editions DROP COLUMN revision;
DROP TABLE words;
