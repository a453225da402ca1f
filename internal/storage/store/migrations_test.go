package store_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// The sentences are those that the release with schema 9 stores.
func TestMigrationGivesStoredSentencesTheirCodes(t *testing.T) {
	t.Parallel()
	needs := []edition.Need{
		{},
		{Code: edition.NeedOtherTitle, Message: "The identifier leads to another title, which waits in the tray."},
		{Code: edition.NeedChoice, Message: "Choose a record from the tray."},
		{Code: edition.NeedRecord, Message: "No record was found."},
		{Code: edition.NeedSeveralFit, Message: "Several records fit this title; the others wait in the tray."},
		{Code: edition.NeedUnnamedPart, Message: "The record is of one part, and the row does not say which; check that it is the right one."},
		{Code: edition.NeedErrors, Message: "The record has errors. The record has no 245."},
		{Code: edition.NeedPossibleMatch, Message: "A possible match waits in the tray."},
		{Code: edition.NeedCloseCall, Message: "A close call in 100, 245."},
		{Code: edition.NeedSourceFailed, Message: "A source failed; gather again."},
		{Message: "A sentence that no release wrote."},
	}
	jobs := []edition.Job{
		{State: edition.JobDone, Code: edition.JobCancelled, Message: "Cancelled by desk."},
		{State: edition.JobDone, Message: "1 record attached."},
		{State: edition.JobFailed, Message: "Cancelled by the other library's server."},
	}
	ctx, s := t.Context(), open(t, pgtest.URL(t))
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	schema, err := store.LockSchema(ctx, s.Direct())
	check(err)
	defer schema.Release(ctx)
	check(schema.MoveTo(ctx, store.Version{Tables: 9, Queue: schema.Latest().Queue}))
	for id, need := range needs {
		_, err := s.Pool().Exec(ctx, `
			INSERT INTO editions (id, name, control_number, updated_by, needs_person)
			VALUES ($1::bigint, 'Nana', $1::bigint::text, 'desk', $2)`, id, need.Message)
		check(err)
	}
	for id, job := range jobs {
		_, err := s.Pool().Exec(ctx, `
			INSERT INTO jobs (edition_id, id, source, identifier, state, message, requested_by)
			VALUES (1, $1, '', '', $2, $3, 'desk')`, id, job.State, job.Message)
		check(err)
	}

	check(schema.MoveTo(ctx, schema.Latest()))

	for id, want := range needs {
		e, err := s.Edition(ctx, edition.ID(id))
		check(err)
		if e.NeedCode != want.Code || e.NeedsPerson != want.Message {
			t.Errorf("need = %q %q, want %+v", e.NeedCode, e.NeedsPerson, want)
		}
	}
	for id, want := range jobs {
		job, err := s.Job(ctx, edition.ID(id))
		check(err)
		if job.State != want.State || job.Code != want.Code || job.Message != want.Message {
			t.Errorf("job = %+v, want %+v", job, want)
		}
	}
}
