package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) reviewRoutes() {
	handle(s, on("POST /editions/{id}/submit", "submitEdition", auth.Contributor, "Submit an edition for review"), s.review(edition.Submit))
	handle(s, on("POST /editions/{id}/approve", "approveEdition", auth.Cataloger, "Approve an edition, and store its release"), s.review(edition.Approve))
	handle(s, on("POST /editions/{id}/return", "returnEdition", auth.Cataloger, "Send an edition back, with a reason"), s.review(edition.Return))
	handle(s, on("GET /editions/{id}/release", "getRelease", auth.Viewer, "Get an approved edition's release, and what has changed since"), s.release)
	handle(s, on("GET /editions/{id}/releases", "listReleases", auth.Viewer, "List every release, the latest first"), s.releases)
	handle(s, on("PUT /editions/{id}/assignee", "assignEdition", auth.Contributor, "Assign an edition"), s.assign)
	handle(s, on("GET /editions/{id}/comments", "listComments", auth.Viewer, "List the comments and the steps of the review"), s.comments)
	handle(s, on("POST /editions/{id}/comments", "addComment", auth.Contributor, "Comment on a row or the edition").created(), s.comment)
	handle(s, on("PATCH /editions/{id}/comments/{comment}", "resolveComment", auth.Contributor, "Resolve a comment, or open it again"), s.resolve)
}

// A Step is the body of a request to submit, approve or return an edition.
type Step struct {
	Reason   string `json:"reason,omitempty"`
	Version  *int64 `json:"version,omitempty" doc:"The version of the record that you read. The reply is 409 if it has changed."`
	Revision *int64 `json:"revision,omitempty" doc:"The revision of the edition that you read, which new evidence raises too. The reply is 409 if it has changed."`
}

type reviewInput struct {
	ByID
	Body *Step
}

func (s *server) review(event edition.Event) func(context.Context, *reviewInput) (*reply[edition.Edition], error) {
	return func(ctx context.Context, in *reviewInput) (*reply[edition.Edition], error) {
		if in.Body == nil {
			in.Body = &Step{}
		}
		seen := editions.Seen{Version: in.Body.Version, Revision: in.Body.Revision}
		return replyWith(s.Editions.Review(ctx, in.id(), edition.Comment{Event: event, Text: in.Body.Reason, By: userOf(ctx).Name}, seen))
	}
}

func (s *server) release(ctx context.Context, in *ByID) (*reply[editions.SinceApproval], error) {
	return replyWith(s.Editions.SinceApproval(ctx, in.id()))
}

func (s *server) releases(ctx context.Context, in *ByID) (*reply[List[edition.Release]], error) {
	return listOf(s.Editions.Releases(ctx, in.id()))
}

type assignInput struct {
	ByID
	Body struct {
		Assignee string `json:"assignee" doc:"A user's name, or empty for nobody."`
	}
}

func (s *server) assign(ctx context.Context, in *assignInput) (*reply[edition.Edition], error) {
	var assignee auth.User
	if in.Body.Assignee != "" {
		var err error
		if assignee, err = s.Accounts.Named(ctx, in.Body.Assignee); err != nil {
			return nil, err
		}
		if assignee.Disabled || !assignee.Role.Includes(auth.Contributor) {
			return nil, fault.Invalid("%s cannot edit, so cannot be given an edition. Choose a contributor or a cataloguer.", assignee.Name)
		}
	}
	return replyWith(s.Editions.Assign(ctx, in.id(), assignee.Name, userOf(ctx).Name))
}

type commentsInput struct {
	ByID
	After string `query:"after" doc:"The next of the page before."`
}

func (s *server) comments(ctx context.Context, in *commentsInput) (*reply[editions.CommentPage], error) {
	return replyWith(s.Editions.Comments(ctx, in.id(), idOf(in.After)))
}

type commentInput struct {
	ByID
	Body struct {
		Text string `json:"text"`
		Row  string `json:"row,omitempty"`
		Tag  string `json:"tag,omitempty"`
	}
}

func (s *server) comment(ctx context.Context, in *commentInput) (*reply[edition.Comment], error) {
	return replyWith(s.Editions.Comment(ctx, in.id(), edition.Comment{Text: in.Body.Text, Row: in.Body.Row, Tag: in.Body.Tag, By: userOf(ctx).Name}))
}

type resolveInput struct {
	ByID
	Comment string `path:"comment"`
	Body    struct {
		Resolved bool `json:"resolved"`
	}
}

func (s *server) resolve(ctx context.Context, in *resolveInput) (*reply[edition.Comment], error) {
	return replyWith(s.Editions.Resolve(ctx, in.id(), idOf(in.Comment), in.Body.Resolved, userOf(ctx).Name))
}
