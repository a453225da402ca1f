package workbench

import (
	"cmp"
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/fault"
	"github.com/marcgrid/marcgrid/internal/grid"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/store"
)

// A Record is an edition's draft as it stands beside the grid.
type Record struct {
	Version      int64             `json:"version"`
	Leader       string            `json:"leader"`
	LeaderOrigin *edition.Origin   `json:"leaderOrigin,omitempty" doc:"Absent until someone chooses a leader."`
	Fields       []RecordField     `json:"fields"`
	Findings     []edition.Finding `json:"findings"`
}

// A RecordField is a field of the draft, and its place in the grid.
type RecordField struct {
	edition.Entry
	Row   string `json:"row,omitempty" doc:"The key of its row, if the grid has one for it."`
	Order *Order `json:"order,omitempty" doc:"Absent if it has no peers."`
}

// An Order is a field's place, from 1, among the peers with which it can change places.
type Order struct {
	Place int `json:"place"`
	Of    int `json:"of"`
}

func recordOf(d edition.Draft, g *grid.Grid) Record {
	leader, rows := d.Leader(), d.Rows(g)
	r := Record{Version: d.Version, Leader: leader.Field.Value, Fields: []RecordField{}, Findings: d.Findings()}
	if leader.Version > 0 {
		r.LeaderOrigin = &leader.Origin
	}
	peers, placed := map[string]int{}, map[string]int{}
	for _, entry := range d.Fields() {
		peers[marc.Rank(entry.Field.Tag)]++
	}
	for _, entry := range d.Fields() {
		f := RecordField{Entry: entry, Row: cmp.Or(rows[entry.ID], &grid.Row{}).Key}
		if rank := marc.Rank(entry.Field.Tag); peers[rank] > 1 {
			placed[rank]++
			f.Order = &Order{Place: placed[rank], Of: peers[rank]}
		}
		r.Fields = append(r.Fields, f)
	}
	return r
}

// Record returns an edition's draft, placed in a layout of its grid. A version
// above 0 asks for the draft as it was then.
func (w *Workbench) Record(ctx context.Context, id edition.ID, layout grid.Layout, version int64) (Record, error) {
	g, err := w.Grid(ctx, id, layout)
	if err != nil {
		return Record{}, err
	}
	if version <= 0 {
		draft, err := w.store.Draft(ctx, id)
		return recordOf(draft, g), err
	}
	log, err := w.store.ChangesAfter(ctx, id, 0)
	if err != nil || version > int64(len(log)) {
		return Record{}, cmp.Or(err, fault.NotFound("The record has no version %d.", version))
	}
	return recordOf(edition.Replay(log[:version]), g), nil
}

// A RecordText is a draft as MarcEdit text.
type RecordText struct {
	Version int64  `json:"version"`
	Text    string `json:"text"`
}

// Text returns an edition's draft as text.
func (w *Workbench) Text(ctx context.Context, id edition.ID) (RecordText, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return RecordText{}, err
	}
	draft, err := w.store.Draft(ctx, id)
	if err != nil {
		return RecordText{}, err
	}
	text, err := draft.Text()
	return RecordText{draft.Version, text}, err
}

// Change applies operations to an edition's draft and logs what they did; see
// [edition.Draft.Apply]. The layout is the one that their author was looking at.
// A request whose key has made a change before makes none.
func (w *Workbench) Change(ctx context.Context, id edition.ID, layout grid.Layout, req edition.Request) (record Record, err error) {
	if req.Ops, _, err = w.withRewrites(ctx, req.Ops); err != nil {
		return record, err
	}
	_, err = w.edit(ctx, id, req.By, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		sources, err := tx.SourceRecords(ctx, id)
		if err != nil {
			return false, err
		}
		draft, err := tx.Draft(ctx, id)
		if err != nil {
			return false, err
		}
		if req, err = w.prepare(ctx, tx, id, req); err != nil {
			return false, err
		}
		g := edition.Compare(sources, layout)
		draft, change, err := draft.Apply(req, g)
		if record = recordOf(draft, g); err != nil || len(change.Edits) == 0 {
			return false, err
		}
		if e.Fields, e.NeedsPerson = len(record.Fields), ""; e.State == edition.Approved {
			if err := review(ctx, tx, e, edition.Comment{Event: edition.Reopen, By: req.By}); err != nil {
				return false, err
			}
		}
		return true, tx.SaveDraft(ctx, id, draft, change, req.Key)
	})
	return record, err
}

// prepare gives a request what it needs from the store, and empties one that has been carried out.
func (w *Workbench) prepare(ctx context.Context, tx *store.Tx, id edition.ID, req edition.Request) (_ edition.Request, err error) {
	if req = w.stamped(req); req.Key != "" {
		if done, err := tx.HasRequest(ctx, id, req.Key); done || err != nil {
			return edition.Request{}, err
		}
	}
	if req.NeedsLog() {
		req.Log, err = tx.ChangesAfter(ctx, id, 0)
	}
	return req, err
}

func (w *Workbench) stamped(req edition.Request) edition.Request {
	req.At, req.Rules = time.Now().UTC().Truncate(time.Millisecond), w.settings.Rules
	return req
}

// History returns up to limit of an edition's changes before a version, the latest first.
func (w *Workbench) History(ctx context.Context, id edition.ID, before int64, limit int) ([]edition.Change, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Changes(ctx, id, before, limit)
}
