package collections

import (
	"context"
	"errors"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// improvementsPerPage is how many rows are weighed at a time.
const improvementsPerPage = 100

// The standings of an [Improvement].
const (
	Waiting   = "waiting"
	Sure      = "sure"
	Doubtful  = "doubtful"
	Unchanged = "unchanged"
	Approved  = "approved"
)

// An Improvement sets the score of a home record beside that of the record that would be exported now.
type Improvement struct {
	Row      int        `json:"row"`
	Edition  edition.ID `json:"edition,omitempty"`
	Number   string     `json:"number"`
	Title    string     `json:"title"`
	Before   *int       `json:"before,omitempty" doc:"Absent without a home record."`
	After    *int       `json:"after,omitempty"`
	Standing string     `json:"standing" enum:"waiting,sure,doubtful,unchanged,approved"`
	Message  string     `json:"message"`

	revision int64
}

// Improvements are a page of them.
type Improvements struct {
	Items []Improvement `json:"items"`
	Next  int           `json:"next,omitempty" doc:"Send it as after, for the next page."`
}

// Improvements weighs the rows of a collection after a number.
func (svc *Service) Improvements(ctx context.Context, id edition.ID, after int) (page Improvements, _ error) {
	if _, err := svc.store.OurSystem(ctx, id); err != nil {
		return page, err
	}
	rows, err := svc.store.Rows(ctx, id, after, improvementsPerPage+1)
	if err != nil {
		return page, err
	}
	if len(rows) > improvementsPerPage {
		rows, page.Next = rows[:improvementsPerPage], rows[improvementsPerPage-1].Number
	}
	ids := make([]edition.ID, len(rows))
	for i, r := range rows {
		ids[i] = r.Edition
	}
	// The revisions are read first, so that an approval fails if anything read later has changed.
	states, err := svc.store.EditionsByID(ctx, ids)
	if err != nil {
		return page, err
	}
	data, err := svc.store.ExportDataOf(ctx, ids)
	if err != nil {
		return page, err
	}
	outgoing, err := svc.editions.AllOutgoing(ctx, ids, false)
	homes, finished := map[edition.ID]*edition.Home{}, map[edition.ID]editions.Outgoing{}
	for _, e := range data {
		homes[e.ID] = svc.editions.HomeAmong(e.Records)
	}
	for _, o := range outgoing {
		finished[o.ID] = o
	}
	page.Items = make([]Improvement, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		id := rows[i].Edition
		page.Items[i] = improvementOf(rows[i], states[id], homes[id], finished[id])
	}
	return page, err
}

func improvementOf(row edition.BatchRow, e edition.Edition, home *edition.Home, out editions.Outgoing) Improvement {
	m := Improvement{Row: row.Number, Edition: row.Edition, Title: row.Text, Standing: Unchanged, Message: row.Message, revision: e.Revision}
	if row.State == edition.RowWaiting {
		m.Standing = Waiting
	}
	if e.Deleted {
		m.Message = "It was deleted, or joined to another edition."
	}
	if home == nil || e.Deleted {
		return m
	}
	before, after := quality.Of(home.Record), quality.Of(out.Record)
	m.Number, m.Before, m.After = home.Number(), new(before.Whole()), new(after.Whole())
	switch {
	case m.Standing == Waiting:
	case e.State == edition.Approved:
		m.Standing = Approved
	case e.NeedsPerson != "":
		m.Standing, m.Message = Doubtful, e.NeedsPerson
	case len(overlay.Changes(home.Record, out.Record)) == 0:
	case after.Points > before.Points:
		m.Standing = Sure
	default:
		m.Standing, m.Message = Doubtful, "It has changed, but scores no higher."
	}
	return m
}

// ApproveSure approves the sure improvements of one page, and returns the page as it is then.
// One that is changed meanwhile, or whose approval is refused, becomes doubtful and says why.
func (svc *Service) ApproveSure(ctx context.Context, id edition.ID, after int, by string) (Improvements, error) {
	page, err := svc.Improvements(ctx, id, after)
	if err != nil {
		return page, err
	}
	for i := range page.Items {
		m := &page.Items[i]
		if m.Standing != Sure {
			continue
		}
		_, err := svc.editions.Review(ctx, m.Edition, edition.Comment{Event: edition.Approve, By: by}, editions.Seen{Revision: &m.revision})
		if m.Standing = Approved; errors.Is(err, fault.ErrConflict) || errors.Is(err, fault.ErrInvalid) {
			m.Standing, m.Message = Doubtful, err.Error()
		} else if err != nil {
			return page, err
		}
	}
	return page, nil
}
