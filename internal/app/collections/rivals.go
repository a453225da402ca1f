package collections

import (
	"context"
	"slices"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// proposeWithoutRivals keeps records that do not match each other out of a row's proposal, and leaves the choice to a person.
func (svc *Service) proposeWithoutRivals(ctx context.Context, e edition.Edition, gathered gather.Result, by string) (edition.Need, error) {
	data, err := svc.store.ExportData(ctx, e.ID)
	if err != nil {
		return edition.Need{}, err
	}
	rivals := rivalsAmong(edition.Columns(data.Records, data.Matching), data.Matching.Model())
	for _, at := range rivals {
		if err := svc.editions.UpdateColumn(ctx, e.ID, data.Records[at].ID, editions.ColumnPatch{Aside: new(true)}, by); err != nil {
			return edition.Need{}, err
		}
	}
	need, err := svc.propose(ctx, e, gathered, by)
	if err != nil || len(rivals) == 0 || need.Code == edition.NeedOtherTitle {
		return need, err
	}
	need = edition.Need{Code: edition.NeedSeveralFit, Message: "Several records fit, but not each other. They are set aside; say which is this edition."}
	return need, svc.setNeed(ctx, e.ID, need, by)
}

// rivalsAmong returns the columns that fit the reference record, as many fit a brief one, and disagree with
// another that does. One that a person has judged, or that has the reference's OCLC number, is beyond doubt.
func rivalsAmong(columns []grid.Column, model *match.Model) (rivals []int) {
	var numbers []identifier.ID
	traits := make([]*match.Traits, len(columns))
	for i, c := range columns {
		if c.Reference {
			numbers = identifier.Own(c.Record)
		} else if c.Verdict.SameEdition() {
			traits[i] = match.TraitsOf(c.Record, c.Identifiers...)
		}
	}
	isShared := func(id identifier.ID) bool { return id.Kind == identifier.OCLC && slices.Contains(numbers, id) }
	for i, c := range columns {
		if traits[i] == nil || c.Overruled || slices.ContainsFunc(identifier.Own(c.Record), isShared) {
			continue
		}
		if slices.ContainsFunc(traits, func(other *match.Traits) bool {
			return other != nil && other != traits[i] && !model.Compare(traits[i], other).Verdict.SameEdition()
		}) {
			rivals = append(rivals, i)
		}
	}
	return rivals
}
