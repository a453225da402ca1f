package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/editions"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
)

func (s *server) recordRoutes() {
	const record = " /editions/{id}/records/{record}"
	handle(s, on("POST /editions/{id}/records", "uploadRecords", auth.Contributor, "Attach the records of files").created().takingFiles(), s.uploadRecords)
	handle(s, on("GET"+record, "getSourceRecord", auth.Viewer, "Get a source record"), s.sourceRecord)
	handle(s, on("GET"+record+"/original", "getOriginal", auth.Viewer, "Download a source record as it came"), s.original)
	handle(s, on("GET"+record+"/title-page", "getTitlePage", auth.Viewer, "Get a JPEG of the title page of a source record's scan"), s.titlePage)
	handle(s, on("PATCH"+record, "judgeSourceRecord", auth.Contributor, "Overrule a source record's verdict, set it aside, or make it the reference or the base"), s.updateColumn)
	handle(s, on("DELETE"+record, "removeSourceRecord", auth.Contributor, "Take a source record out of the grid"), s.removeSourceRecord)
	handle(s, on("POST"+record+"/restore", "restoreSourceRecord", auth.Contributor, "Put back a record that was removed or dismissed"), s.restoreSourceRecord)
	handle(s, on("GET /editions/{id}/grid", "getGrid", auth.Viewer, "Compare the source records"), s.grid)
	handle(s, on("GET /editions/{id}/proposal", "getProposal", auth.Viewer, "See the base, the fields and the omissions of a proposal from the source records"), s.proposal)
}

type uploadRecordsInput struct {
	ByID
	Upload
	Ownership
}

// Attached is the outcome of an upload.
type Attached struct {
	Records  []AttachedRecord `json:"records"`
	Warnings []string         `json:"warnings" doc:"What was repaired, could not be read, or was attached already."`
}

// An AttachedRecord is one record of an upload.
type AttachedRecord struct {
	ID edition.ID `json:"id"`
}

func (s *server) uploadRecords(ctx context.Context, in *uploadRecordsInput) (*reply[Attached], error) {
	files, err := in.files()
	if err != nil {
		return nil, err
	}
	ids, warnings, err := s.Editions.Upload(ctx, in.id(), files, in.claim(), userOf(ctx).Name)
	attached := Attached{Warnings: orEmpty(warnings)}
	for _, id := range ids {
		attached.Records = append(attached.Records, AttachedRecord{ID: id})
	}
	return replyWith(attached, err)
}

// ByRecord is the input of a route about one source record. It is exported so that it can be embedded.
type ByRecord struct {
	ByID
	Record string `path:"record"`
}

func (s *server) sourceRecord(ctx context.Context, in *ByRecord) (*reply[edition.SourceRecord], error) {
	return replyWith(s.Editions.SourceRecord(ctx, in.id(), idOf(in.Record)))
}

func (s *server) original(ctx context.Context, in *ByRecord) (*download, error) {
	record, err := s.Editions.SourceRecord(ctx, in.id(), idOf(in.Record))
	if err != nil {
		return nil, err
	}
	// The bytes are untrusted, so no browser may render them as a page.
	return downloadOf("record-"+record.ID.String()+format.Format(record.Format).Extension(), "application/octet-stream", record.Original), nil
}

func (s *server) titlePage(ctx context.Context, in *ByRecord) (*download, error) {
	image, err := s.Gather.TitlePage(ctx, in.id(), idOf(in.Record))
	return &download{ContentType: "image/jpeg", Disposition: "inline", Body: image}, err
}

func (s *server) removeSourceRecord(ctx context.Context, in *ByRecord) (*nothing, error) {
	return nil, s.Editions.Detach(ctx, in.id(), idOf(in.Record), userOf(ctx).Name)
}

func (s *server) restoreSourceRecord(ctx context.Context, in *ByRecord) (*nothing, error) {
	return nil, s.Editions.PutBack(ctx, in.id(), idOf(in.Record), userOf(ctx).Name)
}

type updateColumnInput struct {
	ByRecord
	Body editions.ColumnPatch
}

func (s *server) updateColumn(ctx context.Context, in *updateColumnInput) (*nothing, error) {
	return nil, s.Editions.UpdateColumn(ctx, in.id(), idOf(in.Record), in.Body, userOf(ctx).Name)
}

// InLayout is the input of a route about an edition's grid. It is exported so that it can be embedded.
type InLayout struct {
	ByID
	Layout grid.Layout `query:"layout" enum:"aligned,exact" default:"aligned"`
}

func (s *server) grid(ctx context.Context, in *InLayout) (*reply[*grid.Grid], error) {
	return replyWith(s.Editions.RatedGrid(ctx, in.id(), in.Layout))
}

func (s *server) proposal(ctx context.Context, in *ByID) (*reply[edition.Explanation], error) {
	return replyWith(s.Editions.Proposal(ctx, in.id()))
}
