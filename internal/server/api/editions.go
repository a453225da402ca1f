package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) editionRoutes() {
	handle(s, on("GET /editions", "findEditions", auth.Viewer, "List or find editions"), s.findEditions)
	handle(s, on("POST /editions", "createEdition", auth.Contributor, "Create an edition").created(), s.createEdition)
	handle(s, on("POST /editions/from-files", "createEditionFromFiles", auth.Contributor, "Create an edition with the records of files").created().takingFiles(), s.createEditionFromFiles)
	handle(s, on("GET /editions/{id}", "getEdition", auth.Viewer, "Get an edition"), s.edition)
	handle(s, on("PATCH /editions/{id}", "renameEdition", auth.Contributor, "Rename an edition"), s.renameEdition)
	handle(s, on("DELETE /editions/{id}", "deleteEdition", auth.Cataloger, "Delete an edition, which can be restored"), s.deleteEdition)
	handle(s, on("POST /editions/{id}/restore", "restoreEdition", auth.Cataloger, "Restore a deleted edition"), s.restoreEdition)
}

// A Selection says which editions are meant. It is exported so that it can be embedded.
type Selection struct {
	Text        string        `query:"q" maxLength:"1000" doc:"Words of the name, title, authors or imprint, or an identifier."`
	Collection  string        `query:"collection" pattern:"^[1-9][0-9]{0,17}$" patternDescription:"the id of a collection, not its name" doc:"The id of a collection."`
	State       edition.State `query:"state" enum:"draft,in-review,approved"`
	Assignee    string        `query:"assignee"`
	NeedsPerson bool          `query:"needsPerson" doc:"Only those that need a person."`
	Lacks       string        `query:"lacks" doc:"Only those that lack this element of the collection's profile, or have it wrong; * is any element."`

	ChangedSinceApproval bool `query:"changedSinceApproval" doc:"Only approved editions that new evidence would change."`
}

func (s *server) searchOf(ctx context.Context, in Selection) (editions.Search, error) {
	return s.Rules.Lacking(ctx, editions.Search{
		Text: in.Text, Collection: idOf(in.Collection), State: in.State, Assignee: in.Assignee, NeedsPerson: in.NeedsPerson,
		ChangedSinceApproval: in.ChangedSinceApproval,
	}, in.Lacks)
}

type findEditionsInput struct {
	Selection
	Deleted bool   `query:"deleted" doc:"List the deleted editions instead."`
	After   string `query:"after"`
	Limit   int    `query:"limit" default:"50" minimum:"1" maximum:"500"`
}

func (s *server) findEditions(ctx context.Context, in *findEditionsInput) (*reply[editions.EditionPage], error) {
	search, err := s.searchOf(ctx, in.Selection)
	if err != nil {
		return nil, err
	}
	search.Deleted, search.After, search.Limit = in.Deleted, in.After, in.Limit
	return replyWith(s.Editions.Find(ctx, search))
}

type createEditionInput struct {
	Body struct {
		Name       string `json:"name,omitempty" doc:"Without one, the edition takes the title of the record fetched."`
		Source     string `json:"source,omitempty" doc:"With identifier, a record to fetch at once."`
		Identifier string `json:"identifier,omitempty"`
		Kind       string `json:"kind,omitempty" doc:"With value, what to gather records for; see /readings."`
		Value      string `json:"value,omitempty"`
	}
}

func (s *server) createEdition(ctx context.Context, in *createEditionInput) (*reply[edition.Edition], error) {
	start := editions.Start{Name: in.Body.Name, Source: in.Body.Source, Identifier: in.Body.Identifier}
	if in.Body.Kind != "" {
		var err error
		if start.Seed, err = gather.SeedOf(in.Body.Kind, in.Body.Value); err != nil {
			return nil, err
		}
	}
	return replyWith(s.Gather.Create(ctx, start, userOf(ctx).Name))
}

func (s *server) createEditionFromFiles(ctx context.Context, in *struct{ Upload }) (*reply[edition.Edition], error) {
	files, err := in.files()
	if err != nil {
		return nil, err
	}
	return replyWith(s.Editions.Create(ctx, editions.Start{Files: files}, userOf(ctx).Name, nil))
}

func (s *server) edition(ctx context.Context, in *ByID) (*reply[edition.Edition], error) {
	return replyWith(s.Editions.Edition(ctx, in.id()))
}

type renameEditionInput struct {
	ByID
	Body struct {
		Name string `json:"name"`
	}
}

func (s *server) renameEdition(ctx context.Context, in *renameEditionInput) (*reply[edition.Edition], error) {
	return replyWith(s.Editions.Rename(ctx, in.id(), in.Body.Name, userOf(ctx).Name))
}

func (s *server) deleteEdition(ctx context.Context, in *ByID) (*nothing, error) {
	_, err := s.Editions.SetDeleted(ctx, in.id(), true, userOf(ctx).Name)
	return nil, err
}

func (s *server) restoreEdition(ctx context.Context, in *ByID) (*reply[edition.Edition], error) {
	return replyWith(s.Editions.SetDeleted(ctx, in.id(), false, userOf(ctx).Name))
}
