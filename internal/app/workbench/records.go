package workbench

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Upload attaches the records of files to an edition, and returns their ids and
// warnings about them. If any file cannot be read, nothing is attached.
func (w *Workbench) Upload(ctx context.Context, id edition.ID, files []File, by string) ([]edition.ID, []string, error) {
	if len(files) == 0 {
		return nil, nil, fault.Invalid("No file was sent. Choose a file of records.")
	}
	records, warnings, err := readFiles(files)
	if err != nil {
		return nil, nil, err
	}
	var ids []edition.ID
	_, err = w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (_ bool, err error) {
		var known []string
		ids, known, err = attach(ctx, tx, e, records, by)
		warnings = append(warnings, known...)
		return len(known) < len(records), err
	})
	return ids, warnings, err
}

// attach adds records to a locked edition and returns the id of each. A record
// that is there already keeps its column and gets a line in known; one that has
// changed at its source takes the column of its earlier version.
func attach(ctx context.Context, tx *store.Tx, e *edition.Edition, records []edition.SourceRecord, by string) (ids []edition.ID, known []string, err error) {
	have, err := tx.SourceRecords(ctx, e.ID)
	if err != nil {
		return nil, nil, err
	}
	for _, s := range records {
		if at := slices.IndexFunc(have, s.Repeats); at >= 0 {
			ids = append(ids, have[at].ID)
			known = append(known, s.Label+": this record is attached already.")
			continue
		}
		var replaces edition.ID
		if at := slices.IndexFunc(have, s.Supersedes); at >= 0 {
			replaces, s.Label = have[at].ID, have[at].Label
			have = slices.Delete(have, at, at+1)
		} else if s.Source != edition.FileSource {
			s.Label = labelAmong(have, s.Label)
		}
		if len(have) >= edition.MaxSourceRecords {
			return nil, nil, fault.New(fault.ErrTooLarge, "An edition holds at most %d source records. Remove some first.", edition.MaxSourceRecords)
		}
		s.AttachedBy, s.Waiting = by, false
		if s.ID, err = tx.AddSourceRecord(ctx, e.ID, s, replaces); err != nil {
			return nil, nil, err
		}
		have, ids = append(have, s), append(ids, s.ID)
	}
	return ids, known, reindex(ctx, tx, e)
}

// labelAmong numbers the label of a further record from one source, so that a
// reason or an origin says which column it means.
func labelAmong(records []edition.SourceRecord, label string) string {
	free := label
	for n := 2; slices.ContainsFunc(records, func(s edition.SourceRecord) bool { return s.Label == free }); n++ {
		free = fmt.Sprintf("%s (%d)", label, n)
	}
	return free
}

// SourceRecord returns a source record with its original bytes.
func (w *Workbench) SourceRecord(ctx context.Context, id, record edition.ID) (edition.SourceRecord, error) {
	return w.store.SourceRecord(ctx, id, record)
}

// Detach takes a source record out of the grid. What was picked from it stays in the draft.
func (w *Workbench) Detach(ctx context.Context, id, record edition.ID, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		if err := tx.RemoveSourceRecord(ctx, id, record); err != nil {
			return false, err
		}
		return true, reindex(ctx, tx, e)
	})
	return err
}

// A Ruling changes what people have decided about a column; what is nil stays as it is.
type Ruling struct {
	Verdict   *match.Verdict `json:"verdict,omitempty" enum:",same,other-format,possible,related,different" doc:"Overrules the computed verdict. Empty goes back to it."`
	Aside     *bool          `json:"aside,omitempty" doc:"A column set aside does not vote."`
	Reference *bool          `json:"reference,omitempty" doc:"Makes it the record that says which edition is meant."`
}

// Judge applies a person's ruling to a column.
func (w *Workbench) Judge(ctx context.Context, id, record edition.ID, ruling Ruling, by string) error {
	_, err := w.edit(ctx, id, by, func(tx *store.Tx, _ *edition.Edition) (bool, error) {
		s, err := tx.SourceRecord(ctx, id, record)
		if err != nil {
			return false, err
		}
		j := edition.Judgment{
			Verdict: *cmp.Or(ruling.Verdict, &s.Verdict), Aside: *cmp.Or(ruling.Aside, &s.Aside), Reference: *cmp.Or(ruling.Reference, &s.Reference),
		}
		// The reference record cannot be set aside: whichever was asked for last holds.
		if j.Reference && j.Aside {
			j.Reference, j.Aside = ruling.Reference != nil, ruling.Reference == nil
		}
		return j != s.Judgment, tx.Judge(ctx, id, record, j, by)
	})
	return err
}

// Grid compares an edition's source records.
func (w *Workbench) Grid(ctx context.Context, id edition.ID, layout grid.Layout) (*grid.Grid, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	records, err := w.store.SourceRecords(ctx, id)
	if err != nil {
		return nil, err
	}
	return edition.Compare(records, layout), nil
}
