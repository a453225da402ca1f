package api

import (
	"cmp"
	"context"
	"math"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"

	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) draftRoutes() {
	handle(s, on("GET /editions/{id}/record", "getRecord", auth.Viewer, "Get the edition's own record"), s.record)
	handle(s, on("GET /editions/{id}/record/text", "getRecordText", auth.Viewer, "Get the edition's own record as MarcEdit text"), s.recordText)
	handle(s, on("POST /editions/{id}/changes", "changeRecord", auth.Contributor, "Change the edition's own record"), s.changeRecord)
	handle(s, on("POST /editions/{id}/previews", "previewChange", auth.Contributor, "See what a change would do, without making it"), s.previewChange)
	handle(s, on("GET /editions/{id}/changes", "listChanges", auth.Viewer, "List the changes to the record, the latest first"), s.changes)
	handle(s, on("GET /marc21/fields", "listFieldDefinitions", auth.Viewer, "List the fields of MARC 21"), s.fieldDefinitions)
	handle(s, on("GET /marc21/positions", "getPositions", auth.Viewer, "Get the positions and codes of the leader, 006, 007 or 008"), s.positions)
}

type recordInput struct {
	InLayout
	Version int64 `query:"version" maximum:"1000000000" doc:"An earlier version to show."`
}

func (s *server) record(ctx context.Context, in *recordInput) (*reply[editions.DraftView], error) {
	if in.Version > 0 {
		return replyWith(s.Editions.EarlierView(ctx, in.id(), in.Version))
	}
	return replyWith(s.Editions.View(ctx, in.id(), in.Layout))
}

func (s *server) recordText(ctx context.Context, in *ByID) (*reply[editions.DraftText], error) {
	return replyWith(s.Editions.Text(ctx, in.id()))
}

type changeRecordInput struct {
	InLayout
	Key  string `header:"Idempotency-Key" pattern:"^[!-~]{1,100}$" doc:"Your name for this request. Sent again under it, the request applies once."`
	Body struct {
		Base int64        `json:"base" doc:"The version that you were looking at. The reply is 409 only if a field that you touch has changed since."`
		Ops  []edition.Op `json:"ops" maxItems:"1000"`
	}
}

func (s *server) changeRecord(ctx context.Context, in *changeRecordInput) (*reply[editions.DraftView], error) {
	return replyWith(s.Rules.Change(ctx, in.id(), in.Layout, edition.Request{Base: in.Body.Base, Ops: in.Body.Ops, Key: in.Key, By: userOf(ctx).Name}))
}

type previewChangeInput struct {
	ByID
	Body struct {
		Ops []edition.Op `json:"ops" maxItems:"1000"`
	}
}

func (s *server) previewChange(ctx context.Context, in *previewChangeInput) (*reply[editions.Difference], error) {
	return replyWith(s.Rules.PreviewChange(ctx, in.id(), in.Body.Ops, userOf(ctx).Name))
}

type changesInput struct {
	ByID
	Before int64 `query:"before" doc:"List the changes before this version."`
	Limit  int   `query:"limit" default:"50" minimum:"1" maximum:"500" doc:"A page also ends past 4 MB. There is more until one has version 1."`
}

func (s *server) changes(ctx context.Context, in *changesInput) (*reply[List[edition.Change]], error) {
	return listOf(s.Editions.History(ctx, in.id(), cmp.Or(in.Before, math.MaxInt64), in.Limit))
}

func (s *server) fieldDefinitions(context.Context, *nothing) (*reply[List[marc21.FieldDef]], error) {
	return listOf(marc21.Fields(), nil)
}

type positionsInput struct {
	Tag  string `query:"tag" enum:"LDR,006,007,008" default:"008"`
	Kind string `query:"kind" maxLength:"2" doc:"The kind of material: Leader/06-07 for 008, and position 00 for 006 and 007."`
}

func (s *server) positions(_ context.Context, in *positionsInput) (*reply[marc21.PositionForm], error) {
	return replyWith(marc21.FormOf(in.Tag, in.Kind), nil)
}
