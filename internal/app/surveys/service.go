// Package surveys scores whole dumps and collections, finds their worst records, and has them upgraded or fixed.
package surveys

import (
	"context"
	"strconv"
	"time"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/localcatalog"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/quality"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// A Service keeps a survey for each dump and collection that has been scored.
type Service struct {
	store       *store.Store
	editions    *editions.Service
	collections *collections.Service
	catalog     *localcatalog.Catalog
}

// New makes a Service.
func New(db *store.Store, e *editions.Service, c *collections.Service, catalog *localcatalog.Catalog) *Service {
	return &Service{store: db, editions: e, collections: c, catalog: catalog}
}

// The states of a survey.
const (
	Running = "running"
	Done    = "done"
	Failed  = "failed"
)

// A Surveyed names a dump, or else a collection.
type Surveyed struct {
	Dump       string     `json:"dump,omitempty"`
	Collection edition.ID `json:"collection,omitempty"`
}

// A Survey is the scoring of a dump or a collection.
type Survey struct {
	ID edition.ID `json:"id"`
	Surveyed
	Name     string     `json:"name"`
	State    string     `json:"state" enum:"running,done,failed"`
	Message  string     `json:"message,omitempty" doc:"Why it failed."`
	Fixing   bool       `json:"fixing" doc:"The latest pass makes the certain fixes."`
	HasFixes bool       `json:"hasFixes" doc:"The collection has a report of fixes."`
	Seen     int        `json:"seen" doc:"How many records the latest pass has come to."`
	Scored   int        `json:"scored" doc:"How many of those were new or changed."`
	Total    int        `json:"total"`
	Mean     float64    `json:"mean"`
	Stale    bool       `json:"stale" doc:"Records have changed since it was scored."`
	EndedAt  *time.Time `json:"endedAt,omitempty" doc:"When a pass last finished."`
}

func viewOf(s store.Survey) Survey {
	return Survey{
		ID: s.ID, Surveyed: Surveyed{Dump: s.Dump, Collection: s.Collection}, Name: s.Name, State: s.State, Message: s.Message,
		Fixing: s.Fixing, HasFixes: s.HasFixes, Seen: s.Seen, Scored: s.Scored, Total: s.Total, Mean: s.Mean, Stale: s.Stale, EndedAt: s.EndedAt,
	}
}

// Start queues the scoring of what is new or changed in a dump or a collection. If that is under way, it goes on.
func (svc *Service) Start(ctx context.Context, of Surveyed, by string) (Survey, error) {
	return svc.begin(ctx, store.Survey{Dump: of.Dump, Collection: of.Collection, StartedBy: by})
}

func (svc *Service) begin(ctx context.Context, s store.Survey) (_ Survey, err error) {
	switch {
	case (s.Dump == "") == (s.Collection == 0):
		err = fault.Invalid("Name either a dump or a collection.")
	case s.Dump == "":
		_, err = svc.store.OurSystem(ctx, s.Collection)
	default:
		var d localcatalog.Dump
		if d, err = svc.catalog.Dump(ctx, s.Dump); err == nil && d.Unfinished {
			err = fault.Conflict("The dump %q is not wholly loaded. Finish loading it first.", s.Dump)
		}
	}
	if err != nil {
		return Survey{}, err
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) error {
		id, begun, err := tx.BeginSurvey(ctx, s)
		if err != nil {
			return err
		}
		fixing := s.Fixing
		if s, err = tx.Survey(ctx, id); err == nil && !begun && fixing && !s.Fixing {
			return errUnfinished
		}
		return err
	})
	return viewOf(s), err
}

var errUnfinished = fault.Conflict("The scoring has not finished. Wait for it or, if it has failed, start it again.")

// List returns the surveys, the latest first.
func (svc *Service) List(ctx context.Context) (list []Survey, _ error) {
	stored, err := svc.store.Surveys(ctx)
	for _, s := range stored {
		list = append(list, viewOf(s))
	}
	return list, err
}

// Survey returns one, with its progress.
func (svc *Service) Survey(ctx context.Context, id edition.ID) (Survey, error) {
	s, err := svc.store.Survey(ctx, id)
	return viewOf(s), err
}

// A Figure counts the records with one gap or fault.
type Figure struct {
	Code    string `json:"code"`
	Words   string `json:"words"`
	Records int    `json:"records"`
}

// A Band counts the records whose scores lie in a range.
type Band struct {
	Min     int `json:"min"`
	Max     int `json:"max"`
	Records int `json:"records"`
}

// SurveyFigures sum up the last finished pass. Gaps and faults stand the commonest first.
type SurveyFigures struct {
	Bands   []Band   `json:"bands"`
	Lacks   []Figure `json:"lacks"`
	Faults  []Figure `json:"faults"`
	Fixable int      `json:"fixable" doc:"How many records have a finding whose fix is certain."`
}

// Figures returns a survey's figures.
func (svc *Service) Figures(ctx context.Context, id edition.ID) (SurveyFigures, error) {
	f := SurveyFigures{Lacks: []Figure{}, Faults: []Figure{}}
	if _, err := svc.store.Survey(ctx, id); err != nil {
		return f, err
	}
	for low := 0; low < 100; low += 10 {
		f.Bands = append(f.Bands, Band{Min: low, Max: low + 9})
	}
	f.Bands[9].Max = 100
	stored, err := svc.store.SurveyFigures(ctx, id)
	for _, s := range stored {
		switch s.Kind {
		case "band":
			low, _ := strconv.Atoi(s.Code) // the store made it of a number
			f.Bands[low/10].Records = s.Records
		case "lacks":
			f.Lacks = append(f.Lacks, Figure{Code: s.Code, Words: quality.Element(s.Code).Words(), Records: s.Records})
		case "fault":
			f.Faults = append(f.Faults, Figure{Code: s.Code, Words: quality.Fault(s.Code).Words(), Records: s.Records})
		case "fixable":
			f.Fixable = s.Records
		}
	}
	return f, err
}
