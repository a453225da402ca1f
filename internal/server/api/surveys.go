package api

import (
	"context"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/marcgrid/marcgrid/internal/app/collections"
	"github.com/marcgrid/marcgrid/internal/app/surveys"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) surveyRoutes() {
	handle(s, on("POST /surveys", "startSurvey", auth.Contributor, "Score what is new or changed in a dump or a collection").accepted(), s.startSurvey)
	handle(s, on("GET /surveys", "listSurveys", auth.Viewer, "List the dumps and collections that have been scored"), s.surveys)
	handle(s, on("GET /surveys/{id}", "getSurvey", auth.Viewer, "Get a survey and its progress"), s.survey)
	handle(s, on("GET /surveys/{id}/figures", "getFigures", auth.Viewer, "Count the records by score, gap and fault"), s.figures)
	handle(s, on("GET /surveys/{id}/records", "listScoredRecords", auth.Viewer, "List scored records, the worst first").strict(), s.scoredRecords)
	handle(s, on("POST /surveys/{id}/upgrade", "upgradeRecords", auth.Cataloger, "Gather copy for some records and propose them, as a new collection").created(), s.upgradeRecords)
	handle(s, on("POST /surveys/{id}/fix", "fixEditions", auth.Cataloger, "Make the certain fixes in every edition of a collection").accepted(), s.fixEditions)
	handle(s, on("GET /surveys/{id}/fixed", "getFixedRecords", auth.Viewer, "Download a dump's records with the certain fixes made").strict(), s.fixedRecords)
	handle(s, on("GET /surveys/{id}/fixes", "getFixReport", auth.Viewer, "Report the certain fixes, as CSV or as a page").strict(), s.fixReport)
	handle(s, on("GET /collections/{id}/improvements", "listImprovements", auth.Viewer, "Give the score of each home record before and after, 100 at a time"), s.improvements)
	handle(s, on("POST /collections/{id}/improvements/approve", "approveImprovements", auth.Cataloger, "Approve the sure improvements of one page").strict(), s.approveImprovements)
}

type startSurveyInput struct {
	Body surveys.Surveyed
}

func (s *server) startSurvey(ctx context.Context, in *startSurveyInput) (*reply[surveys.Survey], error) {
	return replyWith(s.Surveys.Start(ctx, in.Body, userOf(ctx).Name))
}

func (s *server) surveys(ctx context.Context, _ *nothing) (*reply[List[surveys.Survey]], error) {
	return listOf(s.Surveys.List(ctx))
}

func (s *server) survey(ctx context.Context, in *ByID) (*reply[surveys.Survey], error) {
	return replyWith(s.Surveys.Survey(ctx, in.id()))
}

func (s *server) figures(ctx context.Context, in *ByID) (*reply[surveys.SurveyFigures], error) {
	return replyWith(s.Surveys.Figures(ctx, in.id()))
}

type scoredRecordsInput struct {
	ByID
	surveys.ScoreFilter
	After string `query:"after" doc:"The next of the page before."`
	Limit int    `query:"limit" minimum:"1" maximum:"1000" default:"50"`
}

func (s *server) scoredRecords(ctx context.Context, in *scoredRecordsInput) (*reply[surveys.ScoredRecords], error) {
	return replyWith(s.Surveys.Records(ctx, in.id(), in.ScoreFilter, in.After, in.Limit))
}

type upgradeInput struct {
	ByID
	Body surveys.UpgradeRequest
}

func (s *server) upgradeRecords(ctx context.Context, in *upgradeInput) (*reply[edition.Collection], error) {
	return replyWith(s.Surveys.Upgrade(ctx, in.id(), in.Body, userOf(ctx).Name))
}

func (s *server) fixEditions(ctx context.Context, in *ByID) (*reply[surveys.Survey], error) {
	return replyWith(s.Surveys.StartFixing(ctx, in.id(), userOf(ctx).Name))
}

type fixedRecordsInput struct {
	ByID
	Format  string `query:"format" default:"marcxml" doc:"One of those that /formats lists."`
	Changed bool   `query:"changed" doc:"Leave out the records that have nothing to fix."`
}

func (s *server) fixedRecords(ctx context.Context, in *fixedRecordsInput) (*huma.StreamResponse, error) {
	survey, err := s.Surveys.Survey(ctx, in.id())
	if err != nil {
		return nil, err
	}
	if survey.Dump == "" {
		return nil, fault.Invalid("A collection's editions are fixed in place. Fix them, and then export the collection.")
	}
	options, err := ExportOptions{Format: in.Format}.options()
	if err != nil {
		return nil, err
	}
	w := options.Writer
	return s.streamed(ctx, "fixed"+w.Format.Extension(), w.MediaType, func(out io.Writer) error {
		return s.Surveys.WriteFixed(ctx, survey.Dump, in.Changed, w, out)
	}), nil
}

func (s *server) fixReport(ctx context.Context, in *overlayReportInput) (*huma.StreamResponse, error) {
	survey, err := s.Surveys.Survey(ctx, in.id())
	return s.changeReport(ctx, "fixes-"+in.id().String(), in.Format, "Certain fixes in "+survey.Name, func(report overlay.Report) error {
		return s.Surveys.ReportFixes(ctx, survey, report)
	}), err
}

type improvementsInput struct {
	ByID
	After int `query:"after" minimum:"0" maximum:"10000000" doc:"The next of the page before."`
}

func (s *server) improvements(ctx context.Context, in *improvementsInput) (*reply[collections.Improvements], error) {
	return replyWith(s.Collections.Improvements(ctx, in.id(), in.After))
}

func (s *server) approveImprovements(ctx context.Context, in *improvementsInput) (*reply[collections.Improvements], error) {
	return replyWith(s.Collections.ApproveSure(ctx, in.id(), in.After, userOf(ctx).Name))
}
