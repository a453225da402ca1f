package surveys

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A ScoreFilter narrows a survey to the records that fit all of it.
type ScoreFilter struct {
	Min     int    `json:"min,omitempty" query:"min" minimum:"0" maximum:"100" doc:"The lowest score."`
	Below   int    `json:"below,omitempty" query:"below" minimum:"0" maximum:"101" doc:"Only scores below this one. 0 sets no limit."`
	Lacks   string `json:"lacks,omitempty" query:"lacks" doc:"The code of a gap."`
	Fault   string `json:"fault,omitempty" query:"fault" doc:"The code of a fault."`
	Fixable bool   `json:"fixable,omitempty" query:"fixable" doc:"Only records with a finding whose fix is certain."`
}

// query refuses an unknown code, for which an empty list would look like good news.
func (f ScoreFilter) query(limit int) (store.ScoreQuery, error) {
	q := store.ScoreQuery{Min: min(max(f.Min, 0), 101), Max: 100, Lacks: f.Lacks, Fault: f.Fault, Fixable: f.Fixable, Limit: limit}
	if f.Below > 0 {
		q.Max = min(f.Below-1, 100)
	}
	lacks, faults := quality.Codes()
	if f.Lacks != "" && !slices.Contains(lacks, quality.Element(f.Lacks)) {
		return q, fault.Invalid("There is no gap %q. Choose from %s.", f.Lacks, strings.Join(recast[string](lacks), ", "))
	}
	if f.Fault != "" && !slices.Contains(faults, quality.Fault(f.Fault)) {
		return q, fault.Invalid("There is no fault %q. Choose from %s.", f.Fault, strings.Join(recast[string](faults), ", "))
	}
	return q, nil
}

// A ScoredRecord is a record of a survey, as it was when it was scored.
type ScoredRecord struct {
	Key        string     `json:"key" doc:"Names it in a selection."`
	Edition    edition.ID `json:"edition,omitempty" doc:"In a collection."`
	Identifier string     `json:"identifier,omitempty" doc:"In a dump, what the source local knows it by."`
	Number     string     `json:"number"`
	Title      string     `json:"title"`
	quality.Rating
}

// ScoredRecords are a page of them, the worst first.
type ScoredRecords struct {
	Items []ScoredRecord `json:"items"`
	Next  string         `json:"next,omitempty" doc:"Send it as after, for the next page."`
}

// Records returns up to limit records of a survey. after is empty, or the Next of the page before.
func (svc *Service) Records(ctx context.Context, id edition.ID, f ScoreFilter, after string, limit int) (page ScoredRecords, _ error) {
	s, err := svc.store.Survey(ctx, id)
	if err != nil {
		return page, err
	}
	q, err := f.query(limit + 1)
	if err != nil {
		return page, err
	}
	if after != "" {
		points, key, _ := strings.Cut(after, ":")
		n, err := strconv.ParseUint(points, 10, 8)
		if err != nil {
			return page, fault.Invalid("%q is not the place of a page. Send the next of the page before.", after)
		}
		q.AfterPoints, q.AfterKey = int(n), key
	}
	scores, err := svc.store.Scores(ctx, id, q)
	if len(scores) > limit {
		scores, page.Next = scores[:limit], fmt.Sprint(scores[limit-1].Points, ":", scores[limit-1].Key)
	}
	page.Items = make([]ScoredRecord, len(scores))
	for i, r := range scores {
		page.Items[i] = ScoredRecord{Key: r.Key, Number: r.Number, Title: r.Title, Rating: quality.Rating{
			Points: r.Points, Lacks: quality.Words(recast[quality.Element](r.Lacks)), Faults: quality.Words(recast[quality.Fault](r.Faults)),
		}}
		if s.Dump == "" {
			page.Items[i].Edition = editionOf(r.Key)
		} else {
			page.Items[i].Identifier = localcatalog.NameOf(s.Dump, r.Key)
		}
	}
	return page, err
}
