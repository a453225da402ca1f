-- +goose Up
-- What was said of a row as it was read. Its message starts from that again when it is retried.
ALTER TABLE collection_rows ADD COLUMN warning text;
CREATE INDEX collection_rows_unfinished ON collection_rows (collection_id) WHERE state IN ('failed', 'stopped');

-- +goose Down
DROP INDEX collection_rows_unfinished;
ALTER TABLE collection_rows DROP COLUMN warning;
