package workbench

import (
	"context"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// propose proposes the record of an edition that has been gathered for, and notes
// and returns why it needs a person, if it does.
func (g *gathering) propose(ctx context.Context) (need string, err error) {
	id := g.edition.ID
	version, err := g.store.DraftVersion(ctx, id)
	if err != nil {
		return "", err
	}
	record, err := g.Change(ctx, id, grid.Aligned, edition.Request{Base: version, Ops: []edition.Op{{Op: "propose"}}, By: g.by})
	if err != nil {
		return "", err
	}
	tray, err := g.Tray(ctx, id)
	if err != nil {
		return "", err
	}
	need = g.need(record, tray)
	_, err = g.edit(ctx, id, g.by, func(_ *store.Tx, e *edition.Edition) (bool, error) {
		e.NeedsPerson = need
		return true, nil
	})
	return need, err
}

const noRecord = "No record was found."

// need gives the weightiest reason for a person to look: doubt about which book it is comes first.
func (g *gathering) need(record Record, tray Tray) string {
	mistake := slices.IndexFunc(record.Findings, func(f edition.Finding) bool { return f.Severity == validate.Error && f.Fix == nil })
	closeCalls := closeCallsIn(record)
	switch {
	case g.misled:
		return "The identifier leads to another title, which waits in the tray."
	case len(record.Fields) == 0 && len(tray.Items) > 0:
		return "Choose a record from the tray."
	case len(record.Fields) == 0:
		return noRecord
	case hasRival(g.edition.Seed, tray):
		return "Several records fit this title; the others wait in the tray."
	case isOfAnUnnamedPart(record, g.edition.Seed):
		return "The record is of one part, and the row does not say which; check that it is the right one."
	case mistake >= 0:
		return edition.NameFrom("The record has errors. " + record.Findings[mistake].Message)
	case slices.ContainsFunc(tray.Items, func(item TrayItem) bool { return item.Verdict == match.Possible }):
		return "A possible match waits in the tray."
	case len(closeCalls) > 0:
		return "A close call in " + strings.Join(closeCalls, ", ") + "."
	case len(g.failures) > 0:
		return "A source failed; gather again."
	}
	return ""
}

// hasRival reports whether a record in the tray fits a title that was given
// without an identifier, and so might as well have been attached.
func hasRival(seed edition.Seed, tray Tray) bool {
	if len(seed.IDs) > 0 || seed.Title == "" {
		return false
	}
	sought := match.TraitsOf(seed.Record())
	return slices.ContainsFunc(tray.Items, func(item TrayItem) bool {
		return match.Compare(sought, match.TraitsOf(item.MARC)).Verdict.SameEdition()
	})
}

// isOfAnUnnamedPart reports whether a title alone, such as that of a census, found
// one volume of a set. Any other volume would have fitted as well.
func isOfAnUnnamedPart(record Record, seed edition.Seed) bool {
	return len(seed.IDs) == 0 && seed.Title != "" && slices.ContainsFunc(record.Fields, func(f RecordField) bool {
		part := normalize.Terms(f.Field.Text("np"))
		return f.Field.Is("245") && normalize.Shared(part, normalize.Terms(seed.Title)) < len(part)
	})
}

// closeCallsIn returns the tags of the author, title, edition and imprint for which another value was nearly proposed.
func closeCallsIn(record Record) (tags []string) {
	for _, f := range record.Fields {
		if f.Origin.Close && f.Field.Is("1XX", "245", "250", "26X") {
			tags = append(tags, f.Field.Tag)
		}
	}
	return tags
}
