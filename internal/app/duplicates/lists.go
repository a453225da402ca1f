package duplicates

import (
	"context"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Page is some clusters or doubts.
type Page struct {
	Items []Case `json:"items"`
	Next  string `json:"next,omitempty" doc:"Pass it as after for the next page. Absent on the last."`
}

// Paging chooses a page of a list.
type Paging struct {
	After string `query:"after" doc:"The next of the page before."`
	Limit int    `query:"limit" minimum:"1" maximum:"200" default:"50"`
}

// scan reads the values of After, if there is one.
func (p Paging) scan(format string, values ...any) error {
	if _, err := fmt.Sscanf(p.After, format, values...); err != nil && p.After != "" {
		return fault.Invalid("%q is not the next of any page.", p.After)
	}
	return nil
}

// A Filter narrows a list of clusters.
type Filter struct {
	MinSize   int      `query:"minSize" minimum:"0" maximum:"1000000"`
	MaxSize   int      `query:"maxSize" minimum:"0" maximum:"1000000"`
	Certainty string   `query:"certainty" enum:"answered,sure,check"`
	Dumps     []string `query:"dump,explode" doc:"A dump that must have a member."`
}

// Clusters lists a run's clusters, the largest first.
func (svc *Service) Clusters(ctx context.Context, run edition.ID, f Filter, p Paging) (page Page, _ error) {
	var size int32
	query := store.ClusterQuery{MinSize: f.MinSize, MaxSize: f.MaxSize, Certainty: f.Certainty, Dumps: f.Dumps, Limit: p.Limit + 1}
	if err := p.scan("%d,%d", &size, &query.AfterID); err != nil {
		return page, err
	}
	query.AfterSize = int(size)
	err := svc.view(ctx, run, func(s *session) error {
		clusters, err := s.tx.Clusters(ctx, run, query)
		if err != nil {
			return err
		}
		if len(clusters) > p.Limit {
			clusters = clusters[:p.Limit]
			last := clusters[p.Limit-1].Members
			page.Next = fmt.Sprintf("%d,%d", len(last), last[0])
		}
		subjects := make([]subject, len(clusters))
		for i := range clusters {
			subjects[i].cluster = &clusters[i]
		}
		page.Items, _, err = s.cases(ctx, subjects...)
		return err
	})
	return page, err
}

// Doubts lists a run's doubts, the likeliest first.
func (svc *Service) Doubts(ctx context.Context, run edition.ID, p Paging) (page Page, _ error) {
	var after cluster.Link
	if err := p.scan("%g,%d,%d", &after.Score, &after.Low, &after.High); err != nil {
		return page, err
	}
	err := svc.view(ctx, run, func(s *session) error {
		doubts, err := s.tx.Doubts(ctx, run, after, p.Limit+1)
		if err != nil {
			return err
		}
		if len(doubts) > p.Limit {
			doubts = doubts[:p.Limit]
			last := doubts[p.Limit-1]
			page.Next = fmt.Sprintf("%g,%d,%d", last.Score, last.Low, last.High)
		}
		subjects := make([]subject, len(doubts))
		for i := range doubts {
			subjects[i].doubt = &doubts[i]
		}
		page.Items, _, err = s.cases(ctx, subjects...)
		return err
	})
	return page, err
}
