-- +goose Up
-- Codes for two states that were stored only as sentences. The sentences stay, for people.
ALTER TABLE editions ADD COLUMN need_code text NOT NULL DEFAULT '';
UPDATE editions SET need_code = CASE
    WHEN needs_person LIKE 'The identifier leads to another title%' THEN 'other-title'
    WHEN needs_person LIKE 'Choose a record from the tray%'         THEN 'choose-from-tray'
    WHEN needs_person LIKE 'No record was found%'                   THEN 'no-record'
    WHEN needs_person LIKE 'Several records fit this title%'        THEN 'several-fit'
    WHEN needs_person LIKE 'The record is of one part%'             THEN 'unnamed-part'
    WHEN needs_person LIKE 'The record has errors%'                 THEN 'errors'
    WHEN needs_person LIKE 'A possible match waits%'                THEN 'possible-match'
    WHEN needs_person LIKE 'A close call in %'                      THEN 'close-call'
    WHEN needs_person LIKE 'A source failed%'                       THEN 'source-failed'
    ELSE ''
END
WHERE needs_person <> '';

ALTER TABLE jobs ADD COLUMN code text NOT NULL DEFAULT '';
UPDATE jobs SET code = 'cancelled' WHERE state = 'done' AND message LIKE 'Cancelled by %';

-- +goose Down
ALTER TABLE jobs DROP COLUMN code;
ALTER TABLE editions DROP COLUMN need_code;
