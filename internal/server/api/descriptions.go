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
	Body       describe.Description
}

func (s *server) describe(ctx context.Context, in *describeInput) (*reply[edition.Edition], error) {
	return replyWith(s.Collections.Describe(ctx, in.Body, idOf(in.Collection), userOf(ctx).Name))
}

type describeSheetInput struct {
	Upload
	Form string `query:"form" doc:"The book's, if none is named."`
}

func (s *server) describeSheet(ctx context.Context, in *describeSheetInput) (*reply[edition.Collection], error) {
	file, err := in.file()
	if err != nil {
		return nil, err
	}
	return replyWith(s.Collections.DescribeSheet(ctx, in.Form, file, userOf(ctx).Name))
}
