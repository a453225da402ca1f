package editions

import (
	"context"
	"fmt"
	"slices"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

var errFull = fault.New(fault.ErrTooLarge, "An edition holds at most %d source records. Remove some first.", edition.MaxSourceRecords)

// Upload attaches the records of files to an edition, and returns their ids and
// warnings about them. If any file cannot be read, nothing is attached. A record
// that is claimed as ours becomes the home record.
func (svc *Service) Upload(ctx context.Context, id edition.ID, files []File, claim Claim, by string) ([]edition.ID, []string, error) {
	if err := claim.Check(svc.Systems()); err != nil {
		return nil, nil, err
	}
	if len(files) == 0 {
		return nil, nil, fault.Invalid("No file was sent. Choose a file of records.")
	}
	records, warnings, err := ReadFiles(ctx, files)
	if err != nil {
		return nil, nil, err
	}
	if claim.Ours {
		attached, err := svc.uploadHome(ctx, id, records, claim.System, by)
		return attached.IDs, append(warnings, attached.Repeats...), err
	}
	var attached Attachment
	_, err = svc.Edit(ctx, id, by, func(l *Locked) (_ bool, err error) {
		attached, err = l.Attach(ctx, records...)
		return attached.Changed(), err
	})
	return attached.IDs, append(warnings, attached.Repeats...), err
}

// An Attachment says what became of the records that were given to [Locked.Attach].
type Attachment struct {
	// IDs has the id of each record, new or not.
	IDs []edition.ID
	// Repeats has a sentence for each record that the edition had already.
	Repeats []string
}

// Changed reports whether any record was new.
func (a Attachment) Changed() bool { return len(a.Repeats) < len(a.IDs) }

// Attach adds records to the grid. A record that is there already keeps its column.
// One that has changed at its source takes the column of its earlier version.
func (l *Locked) Attach(ctx context.Context, records ...edition.SourceRecord) (a Attachment, err error) {
	if _, err := l.Records(ctx); err != nil {
		return a, err
	}
	var added []edition.ID
	for _, s := range records {
		if at := slices.IndexFunc(l.records, s.Repeats); at >= 0 {
			a.IDs = append(a.IDs, l.records[at].ID)
			a.Repeats = append(a.Repeats, s.Label+": this record is attached already.")
			continue
		}
		id, err := l.addColumn(ctx, s)
		if err != nil {
			return Attachment{}, err
		}
		a.IDs, added = append(a.IDs, id), append(added, id)
	}
	if err := edition.CheckSources(l.records); err != nil && len(added) > 0 {
		return Attachment{}, err
	}
	if err := l.settleHome(ctx, added); err != nil {
		return Attachment{}, err
	}
	return a, l.reindex(ctx)
}

func (l *Locked) addColumn(ctx context.Context, s edition.SourceRecord) (_ edition.ID, err error) {
	s.AttachedBy, s.Waiting, s.Home = l.By, false, ""
	if at := slices.IndexFunc(l.records, s.Supersedes); at >= 0 {
		return l.takeColumn(ctx, at, s)
	}
	if len(l.records) >= edition.MaxSourceRecords {
		return 0, errFull
	}
	if s.Source != edition.FileSource {
		s.Label = uniqueLabel(l.records, s.Label)
	}
	s.ID, err = l.Tx.AddSourceRecord(ctx, l.ID, s, 0)
	l.records = append(l.records, s)
	return s.ID, err
}

func (l *Locked) takeColumn(ctx context.Context, at int, s edition.SourceRecord) (_ edition.ID, err error) {
	earlier := &l.records[at]
	s.Label, s.Decision, s.Home = earlier.Label, earlier.Decision, earlier.Home
	s.ID, err = l.Tx.AddSourceRecord(ctx, l.ID, s, earlier.ID)
	*earlier = s
	return s.ID, err
}

// Supersede gives the column of a record to its new version, and returns the id of that.
// A record that was taken out of the grid stays out, and keeps its id.
func (l *Locked) Supersede(ctx context.Context, earlier edition.ID, s edition.SourceRecord) (id edition.ID, err error) {
	records, err := l.Records(ctx)
	if err != nil {
		return 0, err
	}
	id, s.AttachedBy = earlier, l.By
	if at := slices.IndexFunc(records, func(r edition.SourceRecord) bool { return r.ID == earlier }); at >= 0 {
		if id, err = l.takeColumn(ctx, at, s); err != nil {
			return 0, err
		}
	}
	return id, l.reindex(ctx)
}

// uniqueLabel numbers the label of a further record from one source, so that a
// reason or an origin says which column it means.
func uniqueLabel(records []edition.SourceRecord, label string) string {
	free := label
	for n := 2; slices.ContainsFunc(records, func(s edition.SourceRecord) bool { return s.Label == free }); n++ {
		free = fmt.Sprintf("%s (%d)", label, n)
	}
	return free
}

// SourceRecord returns a source record with its original bytes.
func (svc *Service) SourceRecord(ctx context.Context, id, record edition.ID) (edition.SourceRecord, error) {
	return svc.store.SourceRecord(ctx, id, record)
}
