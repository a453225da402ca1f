-- +goose Up
-- Who a user is at the provider of single sign-on. Both are null for a local account.
ALTER TABLE users
    ADD COLUMN issuer  text,
    ADD COLUMN subject text,
    ADD CONSTRAINT users_identity UNIQUE (issuer, subject),
    ADD CONSTRAINT users_whole_identity CHECK ((issuer IS NULL) = (subject IS NULL));

-- +goose Down
ALTER TABLE users DROP COLUMN issuer, DROP COLUMN subject;
