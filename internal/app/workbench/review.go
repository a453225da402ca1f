package workbench

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// Review submits an edition, approves it or sends it back, and notes that among
// its comments. If seen is not nil, the record must still be at that version:
// nobody approves what they have not read.
func (w *Workbench) Review(ctx context.Context, id edition.ID, step edition.Comment, seen *int64) (edition.Edition, error) {
	return w.edit(ctx, id, step.By, func(tx *store.Tx, e *edition.Edition) (bool, error) {
		version, err := tx.DraftVersion(ctx, id)
		if err != nil {
			return false, err
		}
		if seen != nil && *seen != version {
			return false, fault.Conflict("The record has changed since you read it. Look at it again.")
		}
		return true, review(ctx, tx, e, step)
	})
}

func review(ctx context.Context, tx *store.Tx, e *edition.Edition, step edition.Comment) error {
	step, err := step.Clean()
	if err == nil {
		err = e.Review(step.Event, step.Text)
	}
	if err == nil {
		_, err = tx.AddComment(ctx, e.ID, step)
	}
	return err
}

// reopen takes back the approval of an edition whose export is about to change.
func reopen(ctx context.Context, tx *store.Tx, e *edition.Edition, by string) error {
	if e.State != edition.Approved {
		return nil
	}
	return review(ctx, tx, e, edition.Comment{Event: edition.Reopen, By: by})
}

// Assign gives an edition to a user, or with "" to nobody.
func (w *Workbench) Assign(ctx context.Context, id edition.ID, assignee, by string) (edition.Edition, error) {
	return w.edit(ctx, id, by, func(_ *store.Tx, e *edition.Edition) (bool, error) {
		changed := e.Assignee != assignee
		e.Assignee = assignee
		return changed, nil
	})
}

// Comments returns an edition's comments and the steps of its review, the oldest first.
func (w *Workbench) Comments(ctx context.Context, id edition.ID) ([]edition.Comment, error) {
	if _, err := w.store.Edition(ctx, id); err != nil {
		return nil, err
	}
	return w.store.Comments(ctx, id)
}

// Comment adds a comment.
func (w *Workbench) Comment(ctx context.Context, id edition.ID, c edition.Comment) (edition.Comment, error) {
	c, err := c.Clean()
	if err != nil {
		return c, err
	}
	_, err = w.edit(ctx, id, c.By, func(tx *store.Tx, _ *edition.Edition) (_ bool, err error) {
		c, err = tx.AddComment(ctx, id, c)
		return true, err
	})
	return c, err
}

// Resolve resolves a comment, or opens it again.
func (w *Workbench) Resolve(ctx context.Context, id, comment edition.ID, resolved bool, by string) (c edition.Comment, err error) {
	resolver := ""
	if resolved {
		resolver = by
	}
	_, err = w.edit(ctx, id, by, func(tx *store.Tx, _ *edition.Edition) (_ bool, err error) {
		c, err = tx.ResolveComment(ctx, id, comment, resolver)
		return true, err
	})
	return c, err
}
