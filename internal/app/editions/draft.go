package editions

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// A DraftView is an edition's draft as it stands beside the grid.
type DraftView struct {
	Version      int64             `json:"version"`
	Leader       string            `json:"leader"`
	LeaderOrigin *edition.Origin   `json:"leaderOrigin,omitempty" doc:"Absent until someone chooses a leader."`
	Fields       []DraftField      `json:"fields"`
	Findings     []edition.Finding `json:"findings"`
	Quality      *quality.Rating   `json:"quality,omitempty" doc:"Absent while it has no fields."`
	Home         *HomeView         `json:"home,omitempty" doc:"Absent if the edition has no home record."`
}

// A DraftField is a field of the draft, and its place in the grid.
type DraftField struct {
	edition.Entry
	Row         string   `json:"row,omitempty" doc:"The key of its row, if the grid has one for it. An earlier version has no rows."`
	DisplacedBy []string `json:"displacedBy,omitempty" doc:"The keys of the rows where a pick would replace it, because a record cannot have both fields."`
	Order       *Order   `json:"order,omitempty" doc:"Absent if it has no peers."`
	Protected   bool     `json:"protected,omitempty" doc:"It is a protected field of the home record, and is exported even if it is removed here."`
	LeftOut     bool     `json:"leftOut,omitempty" doc:"It is where a library system keeps its number or items, so only the home record's is exported."`
}

// An Order is a field's place, from 1, among the peers with which it can change places.
type Order struct {
	Place int `json:"place"`
	Of    int `json:"of"`
}

// viewOf shows a draft beside a grid.
func (svc *Service) viewOf(d edition.Draft, g *grid.Grid) DraftView {
	rows, displacing := d.Rows(g), d.DisplacingRows(g)
	leader, fields := d.Leader(), d.Fields()
	r := DraftView{Version: d.Version, Leader: leader.Field.Value, Fields: make([]DraftField, len(fields)), Findings: d.Findings()}
	if leader.Version > 0 {
		r.LeaderOrigin = &leader.Origin
	}
	if len(fields) > 0 {
		r.Quality = quality.Rate(d.Record())
	}
	peers, placed := map[string]int{}, map[string]int{}
	for _, entry := range fields {
		peers[marc.Rank(entry.Field.Tag)]++
	}
	for i, entry := range fields {
		f := DraftField{Entry: entry, DisplacedBy: displacing[entry.ID]}
		if row := rows[entry.ID]; row != nil {
			f.Row = row.Key
		}
		if rank := marc.Rank(entry.Field.Tag); peers[rank] > 1 {
			placed[rank]++
			f.Order = &Order{Place: placed[rank], Of: peers[rank]}
		}
		r.Fields[i] = f
	}
	svc.showHome(&r, d, g)
	return r
}

// Draft returns an edition's draft, without the cost of its grid.
func (svc *Service) Draft(ctx context.Context, id edition.ID) (edition.Draft, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return edition.Draft{}, err
	}
	return svc.currentDraft(ctx, id)
}

func (svc *Service) currentDraft(ctx context.Context, id edition.ID) (edition.Draft, error) {
	saved, err := svc.store.SavedDraft(ctx, id)
	return saved.Current(), err
}

// View returns an edition's draft, placed in a layout of its grid.
func (svc *Service) View(ctx context.Context, id edition.ID, layout grid.Layout) (DraftView, error) {
	g, err := svc.Grid(ctx, id, layout)
	if err != nil {
		return DraftView{}, err
	}
	draft, err := svc.currentDraft(ctx, id)
	if err != nil {
		return DraftView{}, err
	}
	return svc.viewOf(draft, g), nil
}

// A DraftText is a draft as MarcEdit text.
type DraftText struct {
	Version int64  `json:"version"`
	Text    string `json:"text"`
}

// Text returns an edition's draft as text.
func (svc *Service) Text(ctx context.Context, id edition.ID) (DraftText, error) {
	draft, err := svc.Draft(ctx, id)
	if err != nil {
		return DraftText{}, err
	}
	text, err := draft.Text()
	return DraftText{draft.Version, text}, err
}

// DraftVersion returns the version of an edition's draft.
func (svc *Service) DraftVersion(ctx context.Context, id edition.ID) (int64, error) {
	return svc.store.DraftVersion(ctx, id)
}
