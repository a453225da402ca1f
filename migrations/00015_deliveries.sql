-- +goose Up
-- A record sent to the library's system. It has the id of its job.
CREATE TABLE deliveries (
    edition_id    bigint NOT NULL REFERENCES editions ON DELETE CASCADE,
    id            bigint NOT NULL,
    collection_id bigint REFERENCES collections ON DELETE SET NULL,
    target        text NOT NULL,
    action        text NOT NULL,
    -- The release that is sent, or else the delivery that is taken back.
    release       integer NOT NULL,
    undoes        bigint NOT NULL,
    -- The record's number in the target; empty until a new one has been made.
    number        text NOT NULL,
    requested_by  text NOT NULL,
    requested_at  timestamptz NOT NULL DEFAULT now(),
    state         text NOT NULL DEFAULT 'queued',
    message       text NOT NULL DEFAULT '',
    warnings      text[] NOT NULL DEFAULT '{}',
    -- Every save raises step, so that of two servers only one goes on to write.
    step          integer NOT NULL DEFAULT 0,
    tries         integer NOT NULL DEFAULT 0,
    tried_at      timestamptz NOT NULL DEFAULT now(),
    ticket        text NOT NULL DEFAULT '',
    acknowledged  boolean NOT NULL DEFAULT false,
    -- The target's record before the write, what was sent, and the target's record at the end.
    replaced      json,
    sent          json,
    found         json,
    PRIMARY KEY (edition_id, id)
);
CREATE INDEX deliveries_by_id ON deliveries (id);
CREATE INDEX deliveries_by_collection ON deliveries (collection_id, id) WHERE collection_id IS NOT NULL;
CREATE UNIQUE INDEX deliveries_one_for_an_edition ON deliveries (edition_id) WHERE state IN ('queued', 'writing');
CREATE UNIQUE INDEX deliveries_one_for_a_record ON deliveries (target, number) WHERE state IN ('queued', 'writing') AND action <> 'create';

-- +goose Down
DELETE FROM jobs WHERE kind = 'deliver';
DROP TABLE deliveries;
