-- +goose Up
-- When each outside service may next be asked, by any server. Losing this costs
-- one burst of requests, so no request waits for the disk or a standby.
CREATE UNLOGGED TABLE source_turns (
    source  text PRIMARY KEY,
    next_at timestamptz NOT NULL
);

-- +goose Down
DROP TABLE source_turns;
