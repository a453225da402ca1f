package collections

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// Proposal is all that is known of a row's edition once its record has been proposed.
type Proposal struct {
	Seed     edition.Seed
	Gathered gather.Result
	Draft    editions.DraftView
	Tray     []gather.TrayItem
	Matching edition.Matching
}

// NeedOf returns the weightiest reason for a person to look at a proposal, or the
// zero Need. Doubt about which book it is comes first.
func NeedOf(p Proposal) edition.Need {
	mistake := slices.IndexFunc(p.Draft.Findings, func(f edition.Finding) bool { return f.Severity == validate.Error && f.Fix == nil })
	closeCalls := closeCallsIn(p.Draft)
	switch {
	case p.Gathered.Misled:
		return edition.Need{Code: edition.NeedOtherTitle, Message: "The identifier leads to another title, which waits in the tray."}
	case len(p.Draft.Fields) == 0 && len(p.Tray) == 0 && p.Gathered.SourceFailed:
		return edition.Need{Code: edition.NeedSourceFailed, Message: "A source failed, and nothing is known yet; gather again."}
	case len(p.Draft.Fields) == 0:
		return edition.Edition{}.EmptyNeed(len(p.Tray))
	case p.hasRival():
		return edition.Need{Code: edition.NeedSeveralFit, Message: "Several records fit this title; the others wait in the tray."}
	case p.isOfAnUnnamedPart():
		return edition.Need{Code: edition.NeedUnnamedPart, Message: "The record is of one part, and the row does not say which; check that it is the right one."}
	case mistake >= 0:
		return edition.Need{Code: edition.NeedErrors, Message: edition.NameFrom("The record has errors. " + p.Draft.Findings[mistake].Message)}
	case slices.ContainsFunc(p.Tray, func(item gather.TrayItem) bool { return item.Verdict == match.Possible }):
		return edition.Need{Code: edition.NeedPossibleMatch, Message: "A possible match waits in the tray."}
	case len(closeCalls) > 0:
		return edition.Need{Code: edition.NeedCloseCall, Message: "A close call in " + strings.Join(closeCalls, ", ") + "."}
	case p.Gathered.SourceFailed:
		return edition.Need{Code: edition.NeedSourceFailed, Message: "A source failed; gather again."}
	}
	return edition.Need{}
}

func (p Proposal) isByTitleAlone() bool {
	return len(p.Seed.IDs) == 0 && p.Seed.Title != ""
}

// hasRival reports whether a record in the tray fits the given title as well as those that were attached.
// One that a person has judged is no rival.
func (p Proposal) hasRival() bool {
	if !p.isByTitleAlone() {
		return false
	}
	sought := match.TraitsOf(p.Seed.Record()).AsRequest()
	return slices.ContainsFunc(p.Tray, func(item gather.TrayItem) bool {
		return item.Answer == nil && p.Matching.Model().Compare(sought, match.TraitsOf(item.MARC)).Verdict.SameEdition()
	})
}

// isOfAnUnnamedPart reports whether a title alone, such as that of a census, found
// one volume of a set. Any other volume would have fitted as well.
func (p Proposal) isOfAnUnnamedPart() bool {
	return p.isByTitleAlone() && slices.ContainsFunc(p.Draft.Fields, func(f editions.DraftField) bool {
		part := normalize.Terms(marc21.PartTitle(f.Field))
		return normalize.Shared(part, normalize.Terms(p.Seed.Title)) < len(part)
	})
}

// closeCallsIn returns the tags of the fields that identify the edition, and for which another value was nearly proposed.
func closeCallsIn(draft editions.DraftView) (tags []string) {
	for _, f := range draft.Fields {
		if f.Origin.Close && marc21.IdentifiesEdition(f.Field) {
			tags = append(tags, f.Field.Tag)
		}
	}
	return tags
}
