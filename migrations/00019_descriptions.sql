-- +goose Up
-- The answers of the plain form that an edition was made of, as last corrected.
CREATE TABLE descriptions (
    edition_id  bigint PRIMARY KEY REFERENCES editions ON DELETE CASCADE,
    version     integer NOT NULL,
    answers     jsonb NOT NULL,
    collisions  jsonb NOT NULL,
    record_id   bigint NOT NULL, -- the source record that the answers made
    made_by     text NOT NULL,
    request_key text,
    UNIQUE (made_by, request_key)
);

-- +goose Down
DROP TABLE descriptions;
