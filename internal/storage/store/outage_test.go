package store_test

import (
	"errors"
	"io"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// failNotes makes the commit of every note of a source's status run a statement.
func failNotes(t *testing.T, s *store.Store, statement string) {
	t.Helper()
	_, err := s.Pool().Exec(t.Context(), `
		CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN `+statement+`; RETURN NULL; END $$;
		CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON source_status INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION fail()`)
	if err != nil {
		t.Fatal(err)
	}
}

func TestOutagesAreToldFromOtherErrors(t *testing.T) {
	t.Parallel()
	for statement, want := range map[string]error{
		`PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60)`: fault.ErrUnavailable,
		`RAISE disk_full`:       fault.ErrDiskFull,
		`RAISE check_violation`: nil,
	} {
		s := open(t, pgtest.URL(t))
		failNotes(t, s, statement)
		for way, err := range map[string]error{
			"alone":            s.NoteSuccess(t.Context(), "loc"),
			"in a transaction": s.InTx(t.Context(), func(tx *store.Tx) error { return tx.NoteSuccess(t.Context(), "loc") }),
		} {
			if err == nil || fault.IsOutage(err) != (want != nil) || want != nil && !errors.Is(err, want) {
				t.Errorf("%s, %s: error %v, want the outage %v", statement, way, err, want)
			}
		}
	}
}

func TestCallersBrokenStreamIsNoOutage(t *testing.T) {
	t.Parallel()
	err := open(t, pgtest.URL(t)).InTx(t.Context(), func(*store.Tx) error { return io.ErrUnexpectedEOF })
	if !errors.Is(err, io.ErrUnexpectedEOF) || fault.IsOutage(err) {
		t.Errorf("error %v", err)
	}
}
