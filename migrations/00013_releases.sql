-- +goose Up
-- The finished record as it was approved. Earlier releases stay. Editions that are
-- approved already get theirs from the program, as finishing needs the settings.
CREATE TABLE releases (
    edition_id      bigint NOT NULL REFERENCES editions ON DELETE CASCADE,
    number          integer NOT NULL,
    approved_by     text NOT NULL,
    approved_at     timestamptz NOT NULL,
    draft_version   bigint NOT NULL,
    -- The time in 005.
    changed_at      timestamptz NOT NULL,
    -- The address of the edition's scan, which a recipe may put into the record.
    scan            text NOT NULL,
    record          json NOT NULL,
    -- The same record with 883s.
    with_provenance json NOT NULL,
    -- What finishing added to the draft or mended in it.
    export_changes  json NOT NULL,
    PRIMARY KEY (edition_id, number)
);

-- +goose StatementBegin
DO $$ BEGIN
    EXECUTE 'ALTER TABLE releases ALTER record SET COMPRESSION lz4, ALTER with_provenance SET COMPRESSION lz4, ALTER export_changes SET COMPRESSION lz4';
EXCEPTION WHEN feature_not_supported OR syntax_error THEN NULL;
END $$;
-- +goose StatementEnd
-- A record that stays in its row is read without a second look-up.
ALTER TABLE releases ALTER record SET STORAGE MAIN;

-- Whether the finished record differed from the release when the edition was last saved.
ALTER TABLE editions ADD COLUMN changed_since_approval boolean NOT NULL DEFAULT false;
CREATE INDEX editions_changed_since_approval ON editions (updated_at DESC, id DESC) WHERE changed_since_approval;

-- +goose Down
ALTER TABLE editions DROP COLUMN changed_since_approval;
DROP TABLE releases;
