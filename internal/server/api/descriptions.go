package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/cataloging/describe"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) descriptionRoutes() {
	handle(s, on("GET /forms", "listForms", auth.Viewer, "List the plain forms, with their elements and code lists"), s.forms)
	handle(s, on("POST /descriptions/check", "checkDescription", auth.Contributor, "See the record that a description makes, and what it lacks"), s.checkDescription)
	handle(s, on("POST /descriptions", "describe", auth.Contributor, "Make an edition of a description, ready for review").created(), s.describe)
	handle(s, on("POST /descriptions/sheet", "describeSheet", auth.Contributor, "Make a collection of a sheet of descriptions").created().takingFiles(), s.describeSheet)
	handle(s, on("GET /descriptions", "listDescriptions", auth.Contributor, "List the editions that you described in the plain form"), s.listDescriptions)
	handle(s, on("GET /editions/{id}/description", "getDescription", auth.Viewer, "Get the answers that an edition was made of"), s.description)
	handle(s, on("PUT /editions/{id}/description", "correctDescription", auth.Contributor, "Correct the answers, and submit the edition again"), s.correctDescription)
}

func (s *server) forms(context.Context, *nothing) (*reply[collections.Forms], error) {
	return replyWith(s.Collections.Forms(), nil)
}

type checkDescriptionInput struct {
	Body describe.Description
}

func (s *server) checkDescription(_ context.Context, in *checkDescriptionInput) (*reply[describe.Result], error) {
	return replyWith(s.Collections.TryDescription(in.Body))
}

type describeInput struct {
	Collection string `query:"collection" pattern:"^[1-9][0-9]{0,17}$" doc:"The id of a collection for it to join."`
	Key        string `header:"Idempotency-Key" pattern:"^[!-~]{1,100}$" doc:"A name for this request. Sent again under it, the request makes no second edition."`
	Body       describe.Description
}

func (s *server) describe(ctx context.Context, in *describeInput) (*reply[edition.Edition], error) {
	return replyWith(s.Collections.Describe(ctx, in.Body, idOf(in.Collection), userOf(ctx).Name, in.Key))
}

type listDescriptionsInput struct {
	Returned bool   `query:"returned" doc:"Only those that were sent back and wait to be corrected."`
	After    string `query:"after" pattern:"^[1-9][0-9]{0,17}$" doc:"The next of the page before."`
}

func (s *server) listDescriptions(ctx context.Context, in *listDescriptionsInput) (*reply[collections.DescribedPage], error) {
	return replyWith(s.Collections.DescribedBy(ctx, userOf(ctx).Name, in.Returned, idOf(in.After)))
}

func (s *server) description(ctx context.Context, in *ByID) (*reply[collections.KeptDescription], error) {
	return replyWith(s.Collections.Description(ctx, in.id()))
}

type correctDescriptionInput struct {
	ByID
	Body struct {
		Version     int                  `json:"version" minimum:"1" doc:"Of the answers that were corrected."`
		Description describe.Description `json:"description"`
	}
}

func (s *server) correctDescription(ctx context.Context, in *correctDescriptionInput) (*reply[collections.KeptDescription], error) {
	return replyWith(s.Collections.Correct(ctx, in.id(), in.Body.Version, in.Body.Description, userOf(ctx).Name))
}

type describeSheetInput struct {
	Upload
	ColumnChoices
	Form string `query:"form" doc:"The book's, if none is named."`
}

func (s *server) describeSheet(ctx context.Context, in *describeSheetInput) (*reply[edition.Collection], error) {
	file, err := in.file()
	if err != nil {
		return nil, err
	}
	return replyWith(s.Collections.DescribeSheet(ctx, in.Form, file, in.choices(), userOf(ctx).Name))
}
