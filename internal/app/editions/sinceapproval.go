package editions

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// SinceApproval is an approved edition's release, and what approving it again would change.
type SinceApproval struct {
	Release  edition.Release `json:"release"`
	Revision int64           `json:"revision" doc:"The revision of the edition that the changes are for. Send it when you approve again."`
	Changed  bool            `json:"changed" doc:"The finished record, or the scan, is no longer that of the release."`
	Changes  []ReleaseChange `json:"changes" doc:"The fields that would change. The time of the new approval, for 005, is not among them."`
	Scan     string          `json:"scan,omitempty" doc:"The address of the scan that a new release would have."`
}

// A ReleaseChange is one field as it was released and as it would be now.
type ReleaseChange struct {
	Before *marc.Field `json:"before,omitempty" doc:"Absent if the field would be added."`
	After  *marc.Field `json:"after,omitempty" doc:"Absent if the field would be dropped."`
}

// SinceApproval compares an edition's release with its record as it would be finished
// now, so it also tells of a change in the settings. It fails as [Service.Release] does.
func (svc *Service) SinceApproval(ctx context.Context, id edition.ID) (SinceApproval, error) {
	// The revision is read first: if anything changes meanwhile, approving by it is refused.
	e, err := svc.store.Edition(ctx, id)
	if err != nil {
		return SinceApproval{}, err
	}
	release, err := svc.Release(ctx, id)
	if err != nil {
		return SinceApproval{}, err
	}
	current, err := svc.Exportable(ctx, id)
	if err != nil {
		return SinceApproval{}, err
	}
	now := svc.compare(current, release)
	since := SinceApproval{Release: release, Revision: e.Revision, Changed: now.differs, Changes: []ReleaseChange{}, Scan: now.scan}
	for _, c := range overlay.Changes(release.Record, now.record) {
		var change ReleaseChange
		if c.Kind != overlay.Added {
			change.Before = &c.Before
		}
		if c.Kind != overlay.Dropped {
			change.After = &c.After
		}
		since.Changes = append(since.Changes, change)
	}
	return since, nil
}

// A comparison is an edition's finished record and scan, held against a release.
type comparison struct {
	record  *marc.Record
	scan    string
	differs bool
}

// compare finishes the record with the release's own 005, as a later time alone is no change.
func (svc *Service) compare(e Exportable, r edition.Release) comparison {
	e.Draft.ChangedAt = r.ChangedAt
	record, columns := svc.Finalized(e, false)
	scan := edition.ScanOf(columns)
	return comparison{record: record, scan: scan, differs: !record.Equal(r.Record) || scan != r.Scan}
}

func (svc *Service) hasChangedSinceApproval(ctx context.Context, l *Locked) (bool, error) {
	if l.State != edition.Approved {
		return false, nil
	}
	release, found, err := l.Tx.LatestRelease(ctx, l.ID)
	if !found {
		return false, err
	}
	data, err := l.Tx.ExportData(ctx, l.ID)
	if err != nil {
		return false, err
	}
	return svc.compare(exportable(data), release).differs, nil
}
