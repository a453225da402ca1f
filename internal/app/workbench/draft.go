package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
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
	Row   string `json:"row,omitempty" doc:"The key of its row, if the grid has one for it. An earlier version has no rows."`
	Order *Order `json:"order,omitempty" doc:"Absent if it has no peers."`
}

// An Order is a field's place, from 1, among the peers with which it can change places.
type Order struct {
	Place int `json:"place"`
	Of    int `json:"of"`
}

// recordOf shows a draft, whose entries stand in some rows of a grid.
func recordOf(d edition.Draft, rows map[string]*grid.Row) Record {
	leader, fields := d.Leader(), d.Fields()
	r := Record{Version: d.Version, Leader: leader.Field.Value, Fields: make([]RecordField, len(fields)), Findings: d.Findings()}
	if leader.Version > 0 {
		r.LeaderOrigin = &leader.Origin
	}
	peers, placed := map[string]int{}, map[string]int{}
	for _, entry := range fields {
		peers[marc.Rank(entry.Field.Tag)]++
	}
	for i, entry := range fields {
		f := RecordField{Entry: entry}
		if row := rows[entry.ID]; row != nil {
			f.Row = row.Key
		}
		if rank := marc.Rank(entry.Field.Tag); peers[rank] > 1 {
			placed[rank]++
			f.Order = &Order{Place: placed[rank], Of: peers[rank]}
		}
		r.Fields[i] = f
	}
	return r
}

// Draft returns an edition's draft, without the cost of its grid.
func (w *Workbench) Draft(ctx context.Context, id edition.ID) (edition.Draft, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return edition.Draft{}, err
	}
	return w.store.Draft(ctx, id)
}

// Record returns an edition's draft, placed in a layout of its grid.
func (w *Workbench) Record(ctx context.Context, id edition.ID, layout grid.Layout) (Record, error) {
	g, err := w.Grid(ctx, id, layout)
	if err != nil {
		return Record{}, err
	}
	draft, err := w.store.Draft(ctx, id)
	if err != nil {
		return Record{}, err
	}
	return recordOf(draft, draft.Rows(g)), nil
}

// A RecordText is a draft as MarcEdit text.
type RecordText struct {
	Version int64  `json:"version"`
	Text    string `json:"text"`
}

// Text returns an edition's draft as text.
func (w *Workbench) Text(ctx context.Context, id edition.ID) (RecordText, error) {
	draft, err := w.Draft(ctx, id)
	if err != nil {
		return RecordText{}, err
	}
	text, err := draft.Text()
	return RecordText{draft.Version, text}, err
}
