package editions

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// A HomeView is what a draft gets from its home record.
type HomeView struct {
	Record      edition.ID       `json:"record"`
	System      string           `json:"system"`
	SystemTitle string           `json:"systemTitle"`
	Number      string           `json:"number" doc:"The number that the system overlays on."`
	Unchanged   bool             `json:"unchanged" doc:"The draft is empty or is the home record, so that is exported as it is."`
	Protected   []ProtectedField `json:"protected" doc:"The fields that every export has exactly so, whether or not the draft holds them."`
}

// A ProtectedField is a field of the home record that passes through, and its place in the grid.
type ProtectedField struct {
	marc.Linked
	Row string `json:"row"`
}

// homeIn returns the home record among a grid's columns, with only its id and record, and the column's index.
func (svc *Service) homeIn(columns []grid.Column) (*edition.Home, int) {
	at := slices.IndexFunc(columns, func(c grid.Column) bool { return c.Home != "" })
	if at < 0 {
		return nil, at
	}
	s := edition.SourceRecord{Record: columns[at].Record, Home: columns[at].Home}
	_ = s.ID.UnmarshalText([]byte(columns[at].ID)) // it was made of an id
	return svc.HomeAmong([]edition.SourceRecord{s}), at
}

// showHome adds the home record's part to a view, and says of each field what an export does with it.
func (svc *Service) showHome(view *DraftView, d edition.Draft, g *grid.Grid) {
	home, column := svc.homeIn(g.Columns)
	if home == nil {
		return
	}
	view.Home = &HomeView{
		Record: home.ID, System: home.System.Name, SystemTitle: home.System.Title, Number: home.Number(),
		Unchanged: home.IsKeptBy(d), Protected: []ProtectedField{},
	}
	linked := home.Record.LinkedWithLeader()
	for _, row := range g.Rows {
		for _, cell := range row.Cells {
			if cell.Column == column && cell.Index > 0 && home.System.Protects(linked[cell.Index].Field) {
				view.Home.Protected = append(view.Home.Protected, ProtectedField{Linked: linked[cell.Index], Row: row.Key})
			}
		}
	}
	for i := range view.Fields {
		f := &view.Fields[i]
		f.Protected = slices.ContainsFunc(view.Home.Protected, func(p ProtectedField) bool { return p.Field.Without("6").Equal(f.Field.Without("6")) })
		if !f.Protected && marc21.IsLocal(f.Field.Tag) {
			alone := &marc.Record{Fields: []marc.Field{f.Field}}
			f.LeftOut = !home.System.Lay(alone, &marc.Record{}).Has(f.Field.Tag)
		}
	}
}
