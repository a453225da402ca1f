package edition_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func TestMistakenRequestsAreExplainedAndChangeNothing(t *testing.T) {
	part, script := pick("1", 3), add("500 ## $a Note")
	part.Part, script.Scripts = "z", []marc.Field{marc.MustParseField("500 ## $a Σημείωση")}
	for words, c := range map[string]struct {
		base int64
		op   edition.Op
	}{
		"no version 7":    {7, take("2")},
		`no subfield "z"`: {1, part},
		"as 880 fields":   {1, script},
	} {
		d := newDesk(t)
		d.do(take("1"))
		if _, err := d.try(c.base, "cataloger", c.op); !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), words) || d.draft.Version != 1 {
			t.Errorf("want %q, got %v at version %d", words, err, d.draft.Version)
		}
	}
}

func TestReviewGoesOnlyByItsSteps(t *testing.T) {
	for _, c := range []struct {
		from  edition.State
		event edition.Event
		to    edition.State // none if it is refused
	}{
		{edition.InDraft, edition.Submit, edition.InReview},
		{edition.InReview, edition.Submit, ""},
		{edition.InDraft, edition.Approve, edition.Approved},
		{edition.Approved, edition.Approve, edition.Approved},
		{edition.Approved, edition.Return, edition.InDraft},
		{edition.InDraft, edition.Return, ""},
	} {
		e := edition.Edition{State: c.from, Fields: 1}
		err := e.Review(c.event, "The date is wrong.")
		if c.to == "" && (!errors.Is(err, fault.ErrConflict) || e.State != c.from) || c.to != "" && (err != nil || e.State != c.to) {
			t.Errorf("%s, %s: %s, %v", c.from, c.event, e.State, err)
		}
	}
}
