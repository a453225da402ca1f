package store_test

import (
	"reflect"
	"testing"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/storage/pgserver/pgtest"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// The texts in this file are what the release with schema 9 stores. Databases
// and backups hold them, so a test may be added here but no text changed.
const (
	fullEntryJSON = `{"id":"f1-2","field":{"245":{"ind1":"1","ind2":"0","subfields":[{"6":"880-01"},{"a":"Voĭna \u0026 mir"}]}},` +
		`"scripts":[{"880":{"ind1":"1","ind2":"0","subfields":[{"6":"245-01"},{"a":"Война"}]}}],` +
		`"origin":{"kind":"proposed","record":"7","index":0,"source":"Yale","by":"desk","at":"2024-05-06T07:08:09.123Z",` +
		`"reason":"Most have it.","confidence":0.75,"close":true,"change":"changed","certainty":"close-call","altered":true},"version":1}`
	bareEntryJSON = `{"id":"f1-1","field":{"007":"ta"},"origin":{"kind":"typed","by":"","at":"0001-01-01T00:00:00Z"},"version":0}`
	idsJSON       = `[{"kind": "oclc", "value": "42"}]`
	seedJSON      = `{"ids": ` + idsJSON + `, "date": "1869", "title": "War", "author": "Tolstoy"}`
)

var (
	fullEntry = edition.Entry{
		ID: "f1-2", Version: 1,
		Linked: marc.Linked{
			Field:   marc.Data("245", '1', '0', marc.Sub("6", "880-01"), marc.Sub("a", "Voĭna & mir")),
			Scripts: []marc.Field{marc.Data("880", '1', '0', marc.Sub("6", "245-01"), marc.Sub("a", "Война"))},
		},
		Origin: edition.Origin{
			Kind: edition.Proposed, Record: "7", Index: new(0), Source: "Yale", By: "desk", At: time.Date(2024, 5, 6, 7, 8, 9, 123e6, time.UTC),
			Reason: "Most have it.", Confidence: 0.75, Close: true, Change: "changed", Certainty: "close-call", Altered: true,
		},
	}
	bareEntry = edition.Entry{ID: "f1-1", Linked: marc.Linked{Field: marc.Control("007", "ta")}, Origin: edition.Origin{Kind: edition.Typed}}
	someIDs   = []identifier.ID{{Kind: identifier.OCLC, Value: "42"}}
	fullSeed  = edition.Seed{IDs: someIDs, Title: "War", Author: "Tolstoy", Date: "1869"}
)

// A fixture is a database that fails the test on any error.
type fixture struct {
	*store.Store
	t *testing.T
}

func (f fixture) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f fixture) addEdition(seed edition.Seed) edition.Edition {
	f.t.Helper()
	pattern, err := edition.ParseNumberPattern("{n}")
	f.check(err)
	e, err := f.AddEdition(f.t.Context(), edition.Edition{Name: "War", Seed: seed}, pattern)
	f.check(err)
	return e
}

func (f fixture) wantStored(table, column, want string) {
	f.t.Helper()
	var got string
	f.check(f.Pool().QueryRow(f.t.Context(), `SELECT string_agg(coalesce(`+column+`::text, 'NULL'), ' ' ORDER BY ctid) FROM `+table).Scan(&got))
	if got != want {
		f.t.Errorf("%s.%s holds\n%s\nwant\n%s", table, column, got, want)
	}
}

func (f fixture) wantRead(got, want any) {
	f.t.Helper()
	if !reflect.DeepEqual(got, want) {
		f.t.Errorf("read\n%+v\nwant\n%+v", got, want)
	}
}

func TestStoredJSONOfDraftsAndChanges(t *testing.T) {
	t.Parallel()
	f, ctx := fixture{open(t, pgtest.URL(t)), t}, t.Context()
	edits := []edition.Edit{{After: &bareEntry, WasDeclined: true}, {Position: 1, Before: &fullEntry, Follows: "f1-1"}}
	for _, draft := range []edition.Draft{
		{Version: 1, Entries: []edition.Entry{bareEntry, fullEntry}, Declined: []edition.Entry{bareEntry}},
		{Version: 1, Entries: []edition.Entry{}},
	} {
		id := f.addEdition(edition.Seed{}).ID
		f.check(f.InTx(ctx, func(tx *store.Tx) error {
			return tx.SaveDraft(ctx, id, draft, edition.Change{Version: 1, Edits: edits}, "")
		}))
		read, err := f.SavedDraft(ctx, id)
		f.check(err)
		f.wantRead(read.Stored.Entries, draft.Entries)
		f.wantRead(read.Stored.Declined, draft.Declined)
		log, err := f.ChangesAfter(ctx, id, 0)
		f.check(err)
		f.wantRead(log[0].Edits, edits)
	}
	const editsJSON = `[{"position":0,"after":` + bareEntryJSON + `,"wasDeclined":true},{"position":1,"before":` + fullEntryJSON + `,"follows":"f1-1"}]`
	f.wantStored("drafts", "entries", `[`+bareEntryJSON+`,`+fullEntryJSON+`] []`)
	f.wantStored("drafts", "declined", `[`+bareEntryJSON+`] NULL`)
	f.wantStored("changes", "edits", editsJSON+" "+editsJSON)
}

func TestStoredJSONOfSeedsAndIdentifiers(t *testing.T) {
	t.Parallel()
	f, ctx := fixture{open(t, pgtest.URL(t)), t}, t.Context()
	record := &marc.Record{Leader: marc.BookLeader, Fields: []marc.Field{marc.Control("001", "a&b")}}
	for _, seed := range []edition.Seed{fullSeed, {}} {
		e := f.addEdition(seed)
		f.wantRead(e.Seed, seed)
		var collection edition.ID
		f.check(f.InTx(ctx, func(tx *store.Tx) (err error) {
			f.check(tx.SetRelated(ctx, e.ID, seed.IDs))
			_, err = tx.AddSourceRecord(ctx, e.ID, edition.SourceRecord{Record: record, Named: seed.IDs}, 0)
			f.check(err)
			collection, err = tx.AddCollection(ctx, "Batch", "desk", []edition.BatchRow{{Number: 1, State: edition.RowSkipped, Seed: seed}})
			return err
		}))
		ids := append([]identifier.ID{}, seed.IDs...)
		related, err := f.Related(ctx, e.ID)
		f.check(err)
		f.wantRead(related, ids)
		sources, err := f.SourceRecords(ctx, e.ID)
		f.check(err)
		f.wantRead(sources[0].Named, ids)
		f.wantRead(sources[0].Record, record)
		rows, err := f.Rows(ctx, collection, 0, 1)
		f.check(err)
		f.wantRead(rows[0].Seed, seed)
	}
	const recordJSON = `{"leader":"` + marc.BookLeader + `","fields":[{"001":"a&b"}]}`
	f.wantStored("editions", "seed", seedJSON+" {}")
	f.wantStored("editions", "related", idsJSON+" []")
	f.wantStored("collection_rows", "seed", seedJSON+" {}")
	f.wantStored("source_records", "named", idsJSON+" []")
	f.wantStored("source_records", "record", recordJSON+" "+recordJSON)
}
