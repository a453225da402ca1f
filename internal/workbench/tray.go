package workbench

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/batch"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/identifier"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/match"
	"github.com/marcgrid/marcgrid/internal/store"
)

// foundBy is how a gather came upon a record.
type foundBy int

const (
	byOwnIdentifier foundBy = iota
	byRelation
	bySearch
)

// maxTray is the most records that wait in an edition's tray.
const maxTray = 100

// offer attaches a record of this edition, and puts a doubtful one or another
// edition in the tray. It passes over one that the edition has, or had: a person
// may have removed it.
func (g *gathering) offer(s edition.SourceRecord, how foundBy) error {
	var attached, inTray bool
	_, err := g.edit(g.ctx, g.edition.ID, g.by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		known, waiting, err := tx.KnowsRecord(g.ctx, e.ID, s)
		if known || err != nil {
			return false, err
		}
		records, err := tx.SourceRecords(g.ctx, e.ID)
		if err != nil {
			return false, err
		}
		verdict := match.Compare(referenceOf(*e, records), match.ProfileOf(s.Record, s.Named...)).Verdict
		switch {
		case verdict.SameEdition(), len(records) == 0 && how == byOwnIdentifier:
			attached = true
			_, _, err = attach(g.ctx, tx, e, []edition.SourceRecord{s}, g.by)
		case waiting < maxTray && (verdict != match.Different || how != bySearch):
			inTray, s.Waiting, s.AttachedBy = true, true, g.by
			_, err = tx.AddSourceRecord(g.ctx, e.ID, s, 0)
		}
		return attached, err
	})
	if err != nil {
		return err
	}
	g.mu.Lock()
	if attached {
		g.attached++
	} else if inTray {
		g.inTray++
	}
	g.mu.Unlock()
	if attached {
		g.follow(leadsOf(s.Record, s.Named))
	}
	return nil
}

// leadsOf returns the identifiers that may lead to other records of the same edition.
func leadsOf(r *marc.Record, named []identifier.ID) []identifier.ID {
	ids := slices.Concat(named, identifier.All(r))
	for f := range r.All("773", "776") {
		for number := range f.Values("w") {
			// The host of a whole book is its series or set.
			if id, ok := identifier.OCLC.Parse(number); ok && strings.HasPrefix(number, "(") && (f.Tag == "776" || r.LeaderAt(7, 7) == "a") {
				ids = append(ids, id)
			}
		}
	}
	return ids
}

// referenceOf returns what says which edition is meant: its reference record, or else what it was started from.
func referenceOf(e edition.Edition, records []edition.SourceRecord) *match.Profile {
	if c := edition.Compare(records, grid.Aligned).Reference(); c != nil {
		return match.ProfileOf(c.Record, c.Identifiers...)
	}
	return match.ProfileOf(seedOf(e).Record(), e.Seed.IDs...)
}

// seedOf takes the name of an edition that was started from nothing else for its title.
func seedOf(e edition.Edition) edition.Seed {
	if !e.Seed.IsEmpty() || e.Unnamed {
		return e.Seed
	}
	return seedOfRow(batch.ParseText(e.Name))
}

func seedOfRow(row batch.Row) edition.Seed {
	return edition.Seed{IDs: row.IDs, Title: row.Title, Author: row.Author, Date: row.Date}
}

func soughtFor(e edition.Edition) string {
	if len(e.Seed.IDs) > 0 {
		return e.Seed.IDs[0].String()
	}
	return "“" + cmp.Or(e.Seed.Title, e.Name) + "”"
}

// queryFor searches by the start of the title and by the surname, which vary least between catalogues.
func queryFor(e edition.Edition, columns []grid.Column) fetchers.Query {
	const words, hits = 8, 5
	r := seedOf(e).Record()
	if at := slices.IndexFunc(columns, func(c grid.Column) bool { return c.Reference }); at >= 0 {
		r = columns[at].Record
	}
	title := strings.Fields(strings.TrimRight(r.First("245").Get("a"), " /:;=,."))
	surname, _, _ := strings.Cut(r.First("100").Get("a"), ",")
	return fetchers.Query{Title: strings.Join(title[:min(words, len(title))], " "), Author: strings.TrimRight(surname, " ."), Limit: hits}
}

func (w *Workbench) keepRelated(ctx context.Context, id edition.ID, related []identifier.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, _ *edition.Edition) (bool, error) {
		kept, err := tx.Related(ctx, id)
		if err != nil {
			return false, err
		}
		for _, other := range related {
			if len(kept) < maxRelated && !slices.Contains(kept, other) {
				kept = append(kept, other)
			}
		}
		return false, tx.SetRelated(ctx, id, kept)
	})
	return err
}

// A Tray is what gathering found and left for a person to judge.
type Tray struct {
	Items   []TrayItem      `json:"items" doc:"The likeliest first."`
	Related []identifier.ID `json:"related" doc:"The numbers of other editions of the work."`
}

// A TrayItem is a record that waits, and how it stands to the reference record.
type TrayItem struct {
	ID     edition.ID `json:"id"`
	Source string     `json:"source"`
	Label  string     `json:"label"`
	fetchers.Hit
	match.Result
	MARC *marc.Record `json:"record"`
}

// Tray returns an edition's tray.
func (w *Workbench) Tray(ctx context.Context, id edition.ID) (Tray, error) {
	tray := Tray{Items: []TrayItem{}}
	e, err := w.store.Edition(ctx, id)
	if err != nil {
		return tray, err
	}
	records, err := w.store.SourceRecords(ctx, id)
	if err != nil {
		return tray, err
	}
	waiting, err := w.store.WaitingRecords(ctx, id)
	if err != nil {
		return tray, err
	}
	reference := referenceOf(e, records)
	for _, s := range waiting {
		tray.Items = append(tray.Items, TrayItem{
			ID: s.ID, Source: s.Source, Label: s.Label, MARC: s.Record,
			Hit:    fetchers.HitOf(fetchers.Record{MARC: s.Record, Identifier: s.Identifier, Link: s.Link}),
			Result: match.Compare(reference, match.ProfileOf(s.Record, s.Named...)),
		})
	}
	order := []match.Verdict{match.Same, match.OtherFormat, match.Possible, match.Related, match.Different}
	slices.SortStableFunc(tray.Items, func(a, b TrayItem) int {
		return cmp.Or(slices.Index(order, a.Verdict)-slices.Index(order, b.Verdict), cmp.Compare(b.Score, a.Score))
	})
	tray.Related, err = w.store.Related(ctx, id)
	return tray, err
}

// TakeFromTray makes a waiting record the last column of the grid.
func (w *Workbench) TakeFromTray(ctx context.Context, id, record edition.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		s, err := tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		if !s.Waiting {
			return false, fault.Conflict("This record is in the grid already.")
		}
		_, _, err = attach(ctx, tx, e, []edition.SourceRecord{s}, by)
		return true, err
	})
	return err
}
