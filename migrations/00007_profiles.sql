-- +goose Up
-- A name, and no reference, as a profile may be built in or on disk.
ALTER TABLE collections ADD COLUMN profile text NOT NULL DEFAULT '';

-- What was typed for an element of a profile. It belongs to the edition, and outlasts a change of profile.
CREATE TABLE answers (
    edition_id     bigint NOT NULL REFERENCES editions ON DELETE CASCADE,
    element        text NOT NULL,
    texts          text[] NOT NULL,
    not_applicable boolean NOT NULL,
    version        integer NOT NULL,
    PRIMARY KEY (edition_id, element)
);

-- +goose Down
DROP TABLE answers;
ALTER TABLE collections DROP COLUMN profile;
