package editions

import (
	"context"
	"time"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

// Seen is what a reviewer has read, as far as they say.
type Seen struct {
	// Version is the draft's. Revision is the edition's, which new evidence raises too.
	Version, Revision *int64
}

// Review submits an edition, approves it or sends it back, and notes that among
// its comments. The edition must still be as it was seen: nobody approves what they
// have not read. Approval stores a release. An approved edition can be approved
// again if it has changed since.
func (svc *Service) Review(ctx context.Context, id edition.ID, step edition.Comment, seen Seen) (edition.Edition, error) {
	return svc.Edit(ctx, id, step.By, func(l *Locked) (bool, error) {
		version, err := l.Tx.DraftVersion(ctx, id)
		if err != nil {
			return false, err
		}
		if seen.Version != nil && *seen.Version != version || seen.Revision != nil && *seen.Revision != l.Revision {
			return false, fault.Conflict("The record has changed since you read it. Look at it again.")
		}
		again := l.State == edition.Approved
		if err := l.ReviewStep(ctx, step); err != nil || step.Event != edition.Approve {
			return true, err
		}
		differs, err := svc.release(ctx, l.Tx, id, step.By, time.Now())
		if err == nil && again && !differs {
			err = fault.Conflict("This edition is approved, and has not changed since.")
		}
		return true, err
	})
}

// ReviewStep moves the edition to its next state, and notes that among its comments.
func (l *Locked) ReviewStep(ctx context.Context, step edition.Comment) error {
	again := l.State == edition.Approved
	step, err := step.Clean()
	if err == nil {
		err = l.Review(step.Event, step.Text)
	}
	// Approving again keeps the verdicts that the changes were shown under.
	if err == nil && step.Event == edition.Approve && !again {
		err = l.Tx.PinMatching(ctx, l.ID)
	}
	if err == nil && (step.Event == edition.Submit || step.Event == edition.Approve) {
		err = l.Tx.ResolveReturns(ctx, l.ID, step.By)
	}
	if err == nil {
		_, err = l.Tx.AddComment(ctx, l.ID, step)
	}
	return err
}

// Reopen takes back the approval of an edition whose own record or answers to a profile are about to change.
func (l *Locked) Reopen(ctx context.Context) error {
	if l.State != edition.Approved {
		return nil
	}
	return l.ReviewStep(ctx, edition.Comment{Event: edition.Reopen, By: l.By})
}

// Assign gives an edition to a user, or with "" to nobody.
func (svc *Service) Assign(ctx context.Context, id edition.ID, assignee, by string) (edition.Edition, error) {
	return svc.Edit(ctx, id, by, func(l *Locked) (bool, error) {
		changed := l.Assignee != assignee
		l.Assignee = assignee
		return changed, nil
	})
}

// A CommentPage has an edition's comments and the steps of its review, the oldest first.
type CommentPage struct {
	Items []edition.Comment `json:"items"`
	Next  string            `json:"next,omitempty" doc:"Only past 4 MB of comments: give it as after to get the rest."`
}

// Comments returns the page that follows a comment, or for 0 the first.
func (svc *Service) Comments(ctx context.Context, id, after edition.ID) (CommentPage, error) {
	if _, err := svc.store.Edition(ctx, id); err != nil {
		return CommentPage{}, err
	}
	comments, more, err := svc.store.CommentsAfter(ctx, id, after, pageSize)
	page := CommentPage{Items: append([]edition.Comment{}, comments...)}
	if more {
		page.Next = comments[len(comments)-1].ID.String()
	}
	return page, err
}

// Comment adds a comment.
func (svc *Service) Comment(ctx context.Context, id edition.ID, c edition.Comment) (edition.Comment, error) {
	c, err := c.Clean()
	if err != nil {
		return c, err
	}
	_, err = svc.Edit(ctx, id, c.By, func(l *Locked) (_ bool, err error) {
		c, err = l.Tx.AddComment(ctx, id, c)
		return true, err
	})
	return c, err
}

// Resolve resolves a comment, or opens it again.
func (svc *Service) Resolve(ctx context.Context, id, comment edition.ID, resolved bool, by string) (c edition.Comment, err error) {
	resolver := ""
	if resolved {
		resolver = by
	}
	_, err = svc.Edit(ctx, id, by, func(l *Locked) (_ bool, err error) {
		c, err = l.Tx.ResolveComment(ctx, id, comment, resolver)
		return true, err
	})
	return c, err
}
