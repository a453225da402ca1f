package authorities

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// DraftHeadings are the headings of an edition's draft at one version.
type DraftHeadings struct {
	Version int64                   `json:"version"`
	Items   []DraftHeading          `json:"items"`
	Counts  authority.HeadingCounts `json:"counts"`
}

// A DraftHeading is the outcome of one field of a draft.
type DraftHeading struct {
	ID string `json:"id" doc:"The draft's field."`
	authority.Outcome
	field marc.Field
}

// An Author is who changes a draft, and the version that they were looking at.
type Author struct {
	Name string
	Base int64
}

// Headings looks up the headings of an edition's draft in the loaded files.
func (l *Linker) Headings(ctx context.Context, id edition.ID) (DraftHeadings, error) {
	draft, err := l.editions.Draft(ctx, id)
	if err != nil {
		return DraftHeadings{}, err
	}
	return l.headingsOf(ctx, draft.Version, draft.Fields())
}

func (l *Linker) headingsOf(ctx context.Context, version int64, entries []edition.Entry) (DraftHeadings, error) {
	fields := make([]marc.Linked, len(entries))
	for i, entry := range entries {
		fields[i] = entry.Linked
	}
	found, err := l.search(ctx, fields)
	if err != nil {
		return DraftHeadings{}, err
	}
	headings := DraftHeadings{Version: version, Items: []DraftHeading{}}
	for _, entry := range entries {
		if o, ok := authority.Resolve(entry.Field, found, entry.Scripts...); ok {
			headings.Items = append(headings.Items, DraftHeading{ID: entry.ID, Outcome: o, field: entry.Field})
			headings.Counts.Add(o.State)
		}
	}
	return headings, nil
}

// LinkAll adds every sure link to a draft, as one change. Like [Linker.Choose] and
// [Linker.Unlink] it fails with [fault.ErrConflict] if a field that it would
// change has changed since the author's base.
func (l *Linker) LinkAll(ctx context.Context, id edition.ID, by Author) (DraftHeadings, error) {
	headings, err := l.Headings(ctx, id)
	if err != nil {
		return DraftHeadings{}, err
	}
	var ops []edition.Op
	for _, h := range headings.Items {
		if h.State == authority.Matched {
			ops = append(ops, edition.Op{Op: "edit", ID: h.ID, Field: new(h.Apply(h.field))})
		}
	}
	return l.change(ctx, id, by, ops...)
}

// Choose links a field to the heading with an address; see [authority.Choose] and [authority.CheckLinks].
func (l *Linker) Choose(ctx context.Context, id edition.ID, by Author, field, uri string) (DraftHeadings, error) {
	return l.edit(ctx, id, by, field, func(f marc.Field) (marc.Field, error) {
		f, err := authority.Choose(f, uri)
		if links := authority.LinksOf(f); err == nil && len(links) > 1 && f.Is("X00") {
			var found map[authority.Search][]authority.Hit
			if found, err = l.linkedHeadings(ctx, f); err == nil {
				err = authority.CheckLinks(links, uri, found)
			}
		}
		return f, err
	})
}

// linkedHeadings finds what a name's links lead to. For those that no loaded file has, it looks the name up as a person would.
func (l *Linker) linkedHeadings(ctx context.Context, f marc.Field) (map[authority.Search][]authority.Hit, error) {
	searches := slices.DeleteFunc(authority.Searches(f), func(s authority.Search) bool { return s.URI == "" })
	found, err := l.store.SearchAuthorities(ctx, searches)
	if err != nil || !slices.ContainsFunc(searches, func(s authority.Search) bool { return len(found[s]) == 0 }) {
		return found, err
	}
	o, _ := authority.Resolve(f, nil)
	// A service that is down must not stop a person from linking.
	suggested, _ := l.Suggest(ctx, Query{Text: strings.TrimSuffix(o.Label, "."), Schemes: o.Schemes, Live: true})
	for _, h := range suggested.Items {
		found[authority.ByAddress(h.URI)] = []authority.Hit{{Heading: h}}
	}
	return found, nil
}

// Unlink takes one link from a field.
func (l *Linker) Unlink(ctx context.Context, id edition.ID, by Author, field, link string) (DraftHeadings, error) {
	return l.edit(ctx, id, by, field, func(f marc.Field) (marc.Field, error) { return authority.Unlink(f, link), nil })
}

func (l *Linker) edit(ctx context.Context, id edition.ID, by Author, field string, rewrite func(marc.Field) (marc.Field, error)) (DraftHeadings, error) {
	draft, err := l.editions.Draft(ctx, id)
	if err != nil {
		return DraftHeadings{}, err
	}
	at := slices.IndexFunc(draft.Entries, func(e edition.Entry) bool { return e.ID == field })
	if at < 0 || field == edition.LeaderID {
		return DraftHeadings{}, fault.NotFound("The record has no such field; it may have been removed. Look at the record again.")
	}
	f, err := rewrite(draft.Entries[at].Field)
	if err != nil {
		return DraftHeadings{}, err
	}
	return l.change(ctx, id, by, edition.Op{Op: "edit", ID: field, Field: &f})
}

func (l *Linker) change(ctx context.Context, id edition.ID, by Author, ops ...edition.Op) (DraftHeadings, error) {
	record, err := l.editions.Change(ctx, id, grid.Aligned, edition.Request{Base: by.Base, By: by.Name, Ops: ops})
	if err != nil {
		return DraftHeadings{}, err
	}
	entries := make([]edition.Entry, len(record.Fields))
	for i, f := range record.Fields {
		entries[i] = f.Entry
	}
	return l.headingsOf(ctx, record.Version, entries)
}
