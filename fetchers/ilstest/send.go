package ilstest

import (
	"errors"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Begin prepares and begins the write of a record, given in the notation of [marc.Parse], over
// the one with a number, or as a new one if the number is empty.
func Begin(t *testing.T, target fetchers.Target, number, record string) (w fetchers.Write, err error) {
	t.Helper()
	w.Record = marc.MustParse(record)
	if number != "" {
		over, err := target.Get(t.Context(), number)
		if err != nil {
			t.Fatal(err)
		}
		w.Over = &over
	}
	if w.Record, _, err = target.Prepare(w); err == nil {
		w.Ticket, err = target.Begin(t.Context(), w)
	}
	return w, err
}

// Send is [Begin] and then the write.
func Send(t *testing.T, target fetchers.Target, number, record string) (fetchers.Write, fetchers.Receipt, error) {
	t.Helper()
	w, err := Begin(t, target, number, record)
	if err != nil {
		return w, fetchers.Receipt{}, err
	}
	receipt, err := target.Write(t.Context(), w)
	return w, receipt, err
}

// WantError fails the test unless err has the words in it and is of the kind: "refused",
// "not sent", "untraceable" or "unknown".
func WantError(t *testing.T, err error, kind, words string) {
	t.Helper()
	got := "unknown"
	switch {
	case errors.Is(err, fetchers.ErrNotSent):
		got = "not sent"
	case errors.Is(err, fetchers.ErrNotWritten):
		got = "refused"
	case errors.Is(err, fetchers.ErrUntraceable):
		got = "untraceable"
	}
	if err == nil || got != kind || !strings.Contains(err.Error(), words) || strings.Contains(err.Error(), "hush-hush") {
		t.Errorf("got error %v (%s); want one that is %s, says %q and holds no secret", err, got, kind, words)
	}
}

// WantFields fails the test unless the record has exactly these fields, 005 aside.
func WantFields(t *testing.T, r *marc.Record, fields ...string) {
	t.Helper()
	var got []string
	for _, f := range r.Fields {
		if f.Tag != "005" {
			got = append(got, f.String())
		}
	}
	if got, want := strings.Join(got, "\n"), strings.Join(fields, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
