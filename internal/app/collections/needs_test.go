package collections_test

import (
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

const census = `100 1# $a Walker, Francis Amasa.
245 10 $a Statistical atlas of the ninth census.
260 ## $a New York : $b Bien, $c 1874.`

// draftOf makes a draft of lines of text. A line that ends in a question mark was a close call.
func draftOf(lines ...string) (d editions.DraftView) {
	for _, line := range lines {
		var f editions.DraftField
		line, f.Origin.Close = strings.CutSuffix(line, "?")
		f.Field = marc.MustParseField(line)
		d.Fields = append(d.Fields, f)
	}
	return d
}

func trayOf(verdict match.Verdict) []gather.TrayItem {
	return []gather.TrayItem{{Result: match.Result{Verdict: verdict}, MARC: marc.MustParse(census)}}
}

func TestNeedOf(t *testing.T) {
	type proposal = collections.Proposal
	plain, part := draftOf("245 00 $a Census."), draftOf("245 00 $a Census. $p Agriculture.")
	with := func(f edition.Finding) editions.DraftView {
		return editions.DraftView{Fields: plain.Fields, Findings: []edition.Finding{f}}
	}
	byTitle := edition.Seed{Title: "Statistical atlas of the ninth census", Author: "Walker, Francis Amasa", Date: "1874"}
	byNumber := edition.Seed{Title: byTitle.Title, IDs: []identifier.ID{{Kind: identifier.OCLC, Value: "1"}}}
	for _, c := range []struct {
		name string
		proposal
		want edition.NeedCode
		says string
	}{
		{"a sound record", proposal{Draft: plain}, "", ""},
		{"another title", proposal{Gathered: gather.Result{Misled: true}, Tray: trayOf(match.Different)}, edition.NeedOtherTitle, "another title"},
		{"only a tray", proposal{Tray: trayOf(match.Related)}, edition.NeedChoice, "Choose a record"},
		{"nothing at all", proposal{}, edition.NeedRecord, "No record"},
		{"nothing, in an outage", proposal{Gathered: gather.Result{SourceFailed: true}}, edition.NeedSourceFailed, "gather again"},
		{"a rival for a title", proposal{Seed: byTitle, Draft: plain, Tray: trayOf(match.Related)}, edition.NeedSeveralFit, "Several records"},
		{"an identifier has no rivals", proposal{Seed: byNumber, Draft: plain, Tray: trayOf(match.Related)}, "", ""},
		{"a part that the row does not name", proposal{Seed: edition.Seed{Title: "Census"}, Draft: part}, edition.NeedUnnamedPart, "one part"},
		{"a part that the row names", proposal{Seed: edition.Seed{Title: "Census: agriculture"}, Draft: part}, "", ""},
		{"an error", proposal{Draft: with(edition.Finding{Severity: validate.Error, Message: "020 is wrong."})}, edition.NeedErrors, "020 is wrong."},
		{"an error with a fix", proposal{Draft: with(edition.Finding{Severity: validate.Error, Fix: &edition.Fix{}})}, "", ""},
		{"a warning", proposal{Draft: with(edition.Finding{Severity: validate.Warning})}, "", ""},
		{"a possible match", proposal{Draft: plain, Tray: trayOf(match.Possible)}, edition.NeedPossibleMatch, "possible match"},
		{"close calls", proposal{Draft: draftOf("245 00 $a Census.?", "260 ## $c 1874.?")}, edition.NeedCloseCall, "in 245, 260."},
		{"a close call in a note", proposal{Draft: draftOf("500 ## $a Index.?")}, "", ""},
		{"a source failed", proposal{Draft: plain, Gathered: gather.Result{SourceFailed: true}}, edition.NeedSourceFailed, "gather again"},
		{"doubt about the book comes first", proposal{Draft: draftOf("245 00 $a Census.?"), Tray: trayOf(match.Possible)}, edition.NeedPossibleMatch, "possible match"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := collections.NeedOf(c.proposal)
			if got.Code != c.want || !strings.Contains(got.Message, c.says) || (got.Message == "") != (c.want == "") {
				t.Errorf("got %+v, want %q with %q", got, c.want, c.says)
			}
		})
	}
}
