-- +goose Up
-- A row for each name of a heading. Each repeats the heading, so that a look-up is
-- one index scan and a load is one COPY.
CREATE TABLE authority_names (
    scheme      text COLLATE "C" NOT NULL,
    key         text COLLATE "C" NOT NULL,
    variant     boolean NOT NULL,
    kind        text COLLATE "C" NOT NULL,
    uri         text COLLATE "C" NOT NULL,
    label       text NOT NULL,
    subdivision boolean NOT NULL,
    field       json,
    -- When the load that brought it began.
    loaded_at   timestamptz NOT NULL
);
CREATE INDEX authority_names_by_key ON authority_names (scheme, key, variant, kind);
CREATE INDEX authority_names_by_uri ON authority_names (uri);

-- +goose Down
DROP TABLE authority_names;
