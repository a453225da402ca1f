package collections

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func TestARowsStateFollowsTheCodeOfItsNeed(t *testing.T) {
	noRecord := edition.Need{Code: edition.NeedRecord, Message: "In any words."}
	for _, c := range []struct {
		name     string
		gathered edition.JobState
		need     edition.Need
		state    edition.RowState
		message  string
	}{
		{"proposed", edition.JobDone, edition.Need{}, edition.RowCreated, "Warning. Gathered."},
		{"needs a person", edition.JobDone, edition.Need{Code: edition.NeedChoice, Message: "Choose."}, edition.RowCreated, "Warning. Gathered."},
		{"cannot be proposed", edition.JobDone, edition.Need{Message: "Too long."}, edition.RowCreated, "Warning. Gathered. Too long."},
		{"no source has it", edition.JobNotFound, noRecord, edition.RowNotFound, "Warning. Gathered."},
		{"no source answered", edition.JobFailed, edition.Need{Code: edition.NeedSourceFailed}, edition.RowFailed, "Warning. Gathered."},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := ended(edition.BatchRow{Message: "Warning."}, gather.Result{State: c.gathered, Message: "Gathered.", Bare: c.gathered != edition.JobDone}, c.need)
			if got.State != c.state || got.Message != c.message {
				t.Errorf("got %s %q, want %s %q", got.State, got.Message, c.state, c.message)
			}
		})
	}
}
