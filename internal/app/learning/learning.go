// Package learning lists people's answers about pairs of records, and fits the matcher's model to them.
package learning

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// maxFitted is how many of the latest answers a fit takes, and of accepted joins, as someone waits for it.
const maxFitted = 10_000

// A Service learns from the answers in one store.
type Service struct {
	store *store.Store
}

// New makes a Service.
func New(db *store.Store) *Service {
	return &Service{store: db}
}

// Models says which model judges pairs, and what there is to fit another to.
type Models struct {
	Shipped  string               `json:"shipped" doc:"The version of the model that comes with marcgrid."`
	Adopted  *edition.FittedModel `json:"adopted,omitempty" doc:"Absent while the shipped model is in use."`
	OnTrial  *edition.FittedModel `json:"onTrial,omitempty" doc:"A fitted model that waits to be adopted or dropped."`
	Answers  answers.Tally        `json:"answers" doc:"The answers that a fit can use."`
	Shortage string               `json:"shortage,omitempty" doc:"How many more answers a fit needs, if it does."`
}

// Models returns the library's models.
func (svc *Service) Models(ctx context.Context) (Models, error) {
	models := Models{Shipped: match.Shipped().Version}
	fitted, err := svc.store.FittedModels(ctx)
	if err != nil {
		return models, err
	}
	for _, m := range fitted {
		if m.State == edition.OnTrial {
			models.OnTrial = &m
		} else {
			models.Adopted = &m
		}
	}
	models.Answers, err = svc.store.TallyPairAnswers(ctx)
	if shortage := models.Answers.Check(); shortage != nil {
		models.Shortage = shortage.Error()
	}
	return models, err
}

// Fit fits a model to the answers, starting from the shipped one, and puts it on
// trial. It returns [fault.ErrInvalid] if there are too few.
func (svc *Service) Fit(ctx context.Context, by string) (fitted edition.FittedModel, err error) {
	var examples []match.Example
	answered := map[answers.Pair]bool{}
	err = svc.store.EachPairAnswer(ctx, store.PairAnswerQuery{Teaching: true, Limit: maxFitted}, func(a edition.ListedAnswer) {
		answered[a.Pair] = true
		examples = append(examples, match.Example{Evidence: match.Examine(a.Reference.Traits(), a.Record.Traits()), Same: a.Verdict.SameEdition()})
	})
	if err != nil {
		return fitted, err
	}
	accepted, err := svc.acceptedJoins(ctx, answered)
	if err != nil {
		return fitted, err
	}
	model, trial, err := answers.Try(match.Shipped(), examples, accepted)
	if err != nil {
		return fitted, err
	}
	err = svc.store.InTx(ctx, func(tx *store.Tx) (err error) {
		fitted, err = tx.AddFittedModel(ctx, model, trial, by)
		return err
	})
	return fitted, err
}

// acceptedJoins returns the columns that the model joined, and that people approved without a word. It skips the pairs in seen, and adds to them.
func (svc *Service) acceptedJoins(ctx context.Context, seen map[answers.Pair]bool) (joins []match.Evidence, err error) {
	const step = 200
	ids, err := svc.store.ApprovedWithPairs(ctx, maxFitted)
	if err != nil {
		return nil, err
	}
	for some := range slices.Chunk(ids, step) {
		approved, err := svc.store.ExportDataOf(ctx, some)
		if err != nil {
			return nil, err
		}
		for _, e := range approved {
			reference := e.Sought(e.Records)
			key, traits := reference.Key(), reference.Traits()
			for i, c := range edition.Columns(e.Records, e.Matching) {
				pair := answers.PairOf(key, e.Records[i].Key())
				if c.Verdict.SameEdition() && !c.Reference && !c.Overruled && !c.Aside && !seen[pair] {
					seen[pair], joins = true, append(joins, match.Examine(traits, e.Records[i].Traits()))
				}
			}
		}
		if len(joins) >= maxFitted {
			return joins[:maxFitted], nil
		}
	}
	return joins, nil
}

// Adopt puts the model on trial into use, on every server. It returns [fault.ErrConflict] for one that was dropped.
func (svc *Service) Adopt(ctx context.Context, id edition.ID, by string) error {
	return svc.setState(ctx, id, edition.AdoptedModel, by)
}

// Drop gives up a model. If it was in use, the shipped one is again.
func (svc *Service) Drop(ctx context.Context, id edition.ID, by string) error {
	return svc.setState(ctx, id, edition.Dropped, by)
}

func (svc *Service) setState(ctx context.Context, id edition.ID, state edition.ModelState, by string) error {
	return svc.store.InTx(ctx, func(tx *store.Tx) error {
		m, err := tx.LockFittedModel(ctx, id)
		switch {
		case err != nil || m.State == state:
			return err
		case m.State == edition.Dropped:
			return fault.Conflict("%s has dropped or replaced this model. Fit a new one.", m.ChangedBy)
		}
		return tx.SetModelState(ctx, id, state, by)
	})
}

// An AnswerPage is some answers, the latest first.
type AnswerPage struct {
	Items []AnswerItem `json:"items"`
	Next  edition.ID   `json:"next,omitempty" doc:"Pass it as before for the next page. Absent on the last."`
}

// An AnswerItem is an answer, and the two records in brief.
type AnswerItem struct {
	edition.ListedAnswer
	Records []BriefRecord `json:"records" doc:"The reference record, if the edition had one, and then the other."`
}

// A BriefRecord tells a record from others like it.
type BriefRecord struct {
	Label string `json:"label"`
	Title string `json:"title"`
	Date  string `json:"date"`
}

// Answers returns a page of all the answers that were ever given, before an id unless that is 0.
func (svc *Service) Answers(ctx context.Context, before edition.ID, limit int) (AnswerPage, error) {
	page := AnswerPage{Items: []AnswerItem{}}
	err := svc.store.EachPairAnswer(ctx, store.PairAnswerQuery{Before: before, Limit: limit + 1}, func(a edition.ListedAnswer) {
		item := AnswerItem{ListedAnswer: a}
		for _, s := range []edition.SourceRecord{a.Reference, a.Record} {
			if s.Record != nil {
				item.Records = append(item.Records, BriefRecord{Label: s.Label, Title: s.Record.Title(), Date: marc21.ImprintDate(s.Record)})
			}
		}
		page.Items = append(page.Items, item)
	})
	if len(page.Items) > limit {
		page.Items, page.Next = page.Items[:limit], edition.ID(page.Items[limit-1].ID)
	}
	return page, err
}
