package folio

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"slices"
	"time"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/ils"
)

var endings = []string{"COMMITTED", "ERROR", "CANCELLED", "DISCARDED"}

func (f *source) status(ctx context.Context, job string) (string, error) {
	var execution struct{ Status string }
	err := f.get(ctx, jobPath(job), &execution)
	return execution.Status, err
}

// Trace asks the import job what it did.
func (f *source) Trace(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	switch status, err := f.status(ctx, w.Ticket); {
	case err != nil:
		return fetchers.Receipt{}, err
	case status == "NEW", status == "FILE_UPLOADED":
		return fetchers.Receipt{}, fetchers.NotSent("the record did not reach the import job of %s", f.Label)
	case !slices.Contains(endings, status):
		// The job may lack its closing chunk, which holds no record. If it has one, a refusal is no fault.
		_ = f.sendChunk(ctx, w.Ticket)
	}
	return f.await(ctx, w)
}

// await waits as long as one look-up may take for the job to end, and returns its outcome.
func (f *source) await(ctx context.Context, w fetchers.Write) (fetchers.Receipt, error) {
	waiting, cancel := f.Client.WithTimeout(ctx)
	defer cancel()
	for pause := 50 * time.Millisecond; ; pause = min(2*pause, 2*time.Second) {
		status, err := f.status(ctx, w.Ticket)
		if err != nil {
			return fetchers.Receipt{}, err
		}
		if slices.Contains(endings, status) {
			return f.outcome(ctx, w, status)
		}
		select {
		case <-time.After(pause):
		case <-waiting.Done():
			return fetchers.Receipt{}, fmt.Errorf("%s has not yet finished import job %s", f.Label, w.Ticket)
		}
	}
}

// outcome reads the log of an ended job, since a committed job may have discarded its record.
func (f *source) outcome(ctx context.Context, w fetchers.Write, status string) (receipt fetchers.Receipt, _ error) {
	var log struct {
		Entries []struct {
			SourceRecordActionStatus, Error string
			RelatedInstanceInfo             struct{ Error string }
		}
	}
	if err := f.get(ctx, "/metadata-provider/jobLogEntries/"+url.PathEscape(w.Ticket), &log); err != nil {
		return receipt, err
	}
	if len(log.Entries) == 0 {
		if status == "COMMITTED" { // the log is written a little later
			return receipt, fmt.Errorf("%s has no log yet of import job %s", f.Label, w.Ticket)
		}
		return receipt, fetchers.Untraceable("import job %s of %s ended as %s, and has no log", w.Ticket, f.Label, status)
	}
	entry := log.Entries[0]
	said := ils.Quote(cmp.Or(entry.Error, entry.RelatedInstanceInfo.Error), f.settings.Password)
	switch action := entry.SourceRecordActionStatus; {
	case action == "MULTIPLE":
		return receipt, fetchers.Refused("%s found several records that match, and changed none; check the job profile", f.Label)
	case action == "DISCARDED":
		return receipt, fetchers.Refused("%s discarded the record%s", f.Label, cmp.Or(ils.Saying(said), "; check the job profile"))
	case action == "CREATED" && w.Over != nil:
		return receipt, fetchers.Untraceable("%s made a new record instead of replacing %s; see import job %s, and check update_profile in the settings", f.Label, w.Over.Identifier, w.Ticket)
	case action != "CREATED" && action != "UPDATED":
		return receipt, fetchers.Untraceable("the log of import job %s of %s does not say what became of the record%s", w.Ticket, f.Label, ils.Saying(said))
	case said != "":
		receipt.Warnings = []string{said}
	}
	if w.Over != nil {
		receipt.Identifier = w.Over.Identifier
		return receipt, nil
	}
	var made struct {
		SourceRecords []struct{ ExternalIDsHolder struct{ InstanceID string } }
	}
	if err := f.get(ctx, "/source-storage/source-records?snapshotId="+url.QueryEscape(w.Ticket), &made); err != nil {
		return receipt, err
	}
	if len(made.SourceRecords) == 0 || made.SourceRecords[0].ExternalIDsHolder.InstanceID == "" {
		return receipt, fmt.Errorf("%s has not yet made an instance in import job %s%s", f.Label, w.Ticket, ils.Saying(said))
	}
	receipt.Identifier = made.SourceRecords[0].ExternalIDsHolder.InstanceID
	return receipt, nil
}
