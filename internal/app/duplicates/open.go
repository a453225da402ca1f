package duplicates

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/marcgrid/marcgrid/internal/edition"
)

// Open returns an edition that has the records of a cluster or a doubt. The same records give the same edition again.
func (svc *Service) Open(ctx context.Context, run edition.ID, id, by string) (e edition.Edition, _ error) {
	err := svc.change(ctx, run, func(s *session) error {
		t, err := s.subject(ctx, id)
		if err != nil {
			return err
		}
		members := sha256.Sum256(fmt.Append(nil, distinct(t.members())))
		if opened, found, err := s.tx.OpenedEdition(ctx, members[:]); err != nil {
			return err
		} else if found {
			e, err = s.tx.Edition(ctx, opened)
			return err
		}
		sources, err := s.sourceRecords(ctx, t.members())
		if err != nil {
			return err
		}
		if e, err = svc.editions.CreateIn(ctx, s.tx, edition.Edition{Name: "Untitled", Unnamed: true, UpdatedBy: by}, sources, nil); err != nil {
			return err
		}
		return s.tx.SetOpenedEdition(ctx, members[:], e.ID)
	})
	return e, err
}

func (s *session) sourceRecords(ctx context.Context, ids []int) ([]edition.SourceRecord, error) {
	loaded, err := s.load(ctx, ids)
	sources := make([]edition.SourceRecord, len(ids))
	for i := 0; i < len(ids) && err == nil; i++ {
		sources[i] = loaded[ids[i]].SourceRecord
		sources[i].Owner, err = s.tx.DumpOwner(ctx, loaded[ids[i]].Dump)
	}
	return sources, err
}
