package api

import (
	"context"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

func (s *server) collectionRoutes() {
	handle(s, on("POST /collections", "createCollection", auth.Contributor, "Make an edition of each row of a list, or each record of a file").created().takingFiles(), s.createCollection)
	handle(s, on("POST /collections/columns", "previewColumns", auth.Contributor, "Say how the columns of a sheet would be read, and store nothing").takingFiles(), s.previewColumns)
	handle(s, on("POST /collections/load", "loadCollection", auth.Cataloger, "Make an edition of each record of a file as it is, without gathering").created().takingStream(), s.loadCollection)
	handle(s, on("GET /collections", "listCollections", auth.Viewer, "List the collections"), s.collections)
	handle(s, on("GET /editions/{id}/collections", "listCollectionsOf", auth.Viewer, "List the collections that an edition is in"), s.collectionsOf)
	handle(s, on("GET /collections/{id}", "getCollection", auth.Viewer, "Get a collection and its progress"), s.collection)
	handle(s, on("PATCH /collections/{id}", "renameCollection", auth.Contributor, "Rename a collection"), s.renameCollection)
	handle(s, on("DELETE /collections/{id}", "deleteCollection", auth.Cataloger, "Delete a collection, and keep its editions"), s.deleteCollection)
	handle(s, on("POST /collections/{id}/stop", "stopCollection", auth.Contributor, "Stop the rows that are waiting"), s.stopCollection)
	handle(s, on("POST /collections/{id}/retry", "retryCollection", auth.Contributor, "Queue again the rows that failed or were stopped"), s.retryCollection)
	handle(s, on("GET /collections/{id}/rows", "listRows", auth.Viewer, "Say what became of each row, 500 at a time"), s.rows)
	handle(s, on("GET /collections/{id}/report", "getReport", auth.Viewer, "Download what became of each row, as CSV"), s.report)
	handle(s, on("POST /collections/empty", "createEmptyCollection", auth.Contributor, "Make a collection that has no editions yet").created(), s.createEmptyCollection)
	handle(s, on("PUT /collections/{id}/editions/{edition}", "putInCollection", auth.Contributor, "Put an edition into a collection"), s.putInCollection)
	handle(s, on("DELETE /collections/{id}/editions/{edition}", "takeFromCollection", auth.Contributor, "Take an edition out of a collection"), s.takeFromCollection)
}

// ColumnChoices say how a sheet is read. It is exported so that it can be embedded.
type ColumnChoices struct {
	Columns []string `query:"column,explode" doc:"What a column of a sheet holds, as heading=meaning or number=meaning. The meaning none passes it over."`
	Headed  bool     `query:"headed" doc:"The first row is the header, though none of its headings is known."`
}

func (c ColumnChoices) choices() sheet.Choices { return sheet.Choices(c) }

type previewColumnsInput struct {
	Upload
	ColumnChoices
	Form    string   `query:"form" doc:"Read it as descriptions in this plain form, not as a list of books to gather."`
	Recipe  string   `query:"recipe" doc:"A recipe whose options its rows should be able to feed."`
	Options []string `query:"option,explode" doc:"An option of the recipe, as name=value or name={column:heading}."`
}

func (s *server) previewColumns(ctx context.Context, in *previewColumnsInput) (*reply[collections.SheetPreview], error) {
	file, err := in.file()
	if err != nil {
		return nil, err
	}
	r, err := s.Rules.RecipeNamed(ctx, s.Rules.Shelf().Find, in.Recipe, in.Options)
	if err != nil {
		return nil, err
	}
	return replyWith(s.Collections.Preview(ctx, file, in.Form, in.choices(), r))
}

type createCollectionInput struct {
	CollectionFile
	ColumnChoices
}

// A CollectionFile is what a collection is made from. It is exported so that it can be embedded.
type CollectionFile struct {
	Upload
	Ownership
	Collection string `query:"collection" doc:"Its name. Without one it takes the file's."`
}

func (s *server) createCollection(ctx context.Context, in *createCollectionInput) (*reply[edition.Collection], error) {
	file, err := in.file()
	if err != nil {
		return nil, err
	}
	return replyWith(s.Collections.Import(ctx, in.Collection, file, in.claim(), in.choices(), userOf(ctx).Name))
}

func (s *server) loadCollection(ctx context.Context, in *CollectionFile) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.Load(ctx, in.Collection, in.Name, in.request.Body, in.claim(), userOf(ctx).Name))
}

func (s *server) collections(ctx context.Context, _ *nothing) (*reply[List[edition.Collection]], error) {
	return listOf(s.Collections.Collections(ctx))
}

func (s *server) collectionsOf(ctx context.Context, in *ByID) (*reply[List[edition.Collection]], error) {
	return listOf(s.Collections.CollectionsOf(ctx, in.id()))
}

func (s *server) collection(ctx context.Context, in *ByID) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.Collection(ctx, in.id()))
}

func (s *server) renameCollection(ctx context.Context, in *renameCollectionInput) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.Rename(ctx, in.id(), in.Body.Name))
}

type renameCollectionInput struct {
	ByID
	Body struct {
		Name string `json:"name"`
	}
}

func (s *server) deleteCollection(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Collections.Delete(ctx, in.id())
}

func (s *server) stopCollection(ctx context.Context, in *ByID) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.Stop(ctx, in.id()))
}

func (s *server) retryCollection(ctx context.Context, in *ByID) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.Retry(ctx, in.id()))
}

type rowsInput struct {
	ByID
	After int `query:"after" minimum:"0" maximum:"10000000" doc:"The number of the last row of the page before."`
}

func (s *server) rows(ctx context.Context, in *rowsInput) (*reply[List[edition.BatchRow]], error) {
	return listOf(s.Collections.ReportRows(ctx, in.id(), in.After))
}

func (s *server) report(ctx context.Context, in *ByID) (*huma.StreamResponse, error) {
	_, err := s.Collections.Collection(ctx, in.id())
	return s.streamed(ctx, "report-"+in.id().String()+".csv", "text/csv; charset=utf-8", func(out io.Writer) error {
		// Without the byte order mark Excel takes UTF-8 for Windows-1252.
		_, err := io.WriteString(out, sheet.ByteOrderMark)
		if err == nil {
			_, err = s.Collections.Report(ctx, in.id(), out)
		}
		return err
	}), err
}

type emptyCollectionInput struct {
	Body struct {
		Name string `json:"name"`
	}
}

func (s *server) createEmptyCollection(ctx context.Context, in *emptyCollectionInput) (*reply[edition.Collection], error) {
	return replyWith(s.Collections.NewCollection(ctx, in.Body.Name, userOf(ctx).Name))
}

type memberInput struct {
	ByID
	Edition string `path:"edition"`
}

func (s *server) putInCollection(ctx context.Context, in *memberInput) (*nothing, error) {
	return nil, s.Collections.PutInCollection(ctx, in.id(), idOf(in.Edition), userOf(ctx).Name)
}

func (s *server) takeFromCollection(ctx context.Context, in *memberInput) (*nothing, error) {
	return nil, s.Collections.TakeFromCollection(ctx, in.id(), idOf(in.Edition), userOf(ctx).Name)
}
