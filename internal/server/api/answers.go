package api

import (
	"context"

	"github.com/marcgrid/marcgrid/internal/app/learning"
	"github.com/marcgrid/marcgrid/internal/auth"
	"github.com/marcgrid/marcgrid/internal/edition"
)

func (s *server) answerRoutes() {
	handle(s, on("GET /answers", "listAnswers", auth.Viewer, "List what people have answered about pairs of records, the latest first"), s.answers)
	handle(s, on("POST /answers/{id}/take-back", "takeBackAnswer", auth.Contributor, "Take back an answer, by a further one without a verdict"), s.takeBack)
	handle(s, on("GET /models", "getModels", auth.Viewer, "See which model judges pairs, and which is on trial"), s.models)
	handle(s, on("POST /models", "fitModel", auth.Admin, "Fit a model to the answers, and put it on trial").created(), s.fitModel)
	handle(s, on("POST /models/{id}/adopt", "adoptModel", auth.Admin, "Put the model on trial into use"), s.adoptModel)
	handle(s, on("DELETE /models/{id}", "dropModel", auth.Admin, "Drop a model; if it was in use, go back to the shipped one"), s.dropModel)
}

type listAnswersInput struct {
	Before int64 `query:"before" minimum:"0" doc:"The next of the page before."`
	Limit  int   `query:"limit" minimum:"1" maximum:"500" default:"50"`
}

func (s *server) answers(ctx context.Context, in *listAnswersInput) (*reply[learning.AnswerPage], error) {
	return replyWith(s.Learning.Answers(ctx, edition.ID(in.Before), in.Limit))
}

func (s *server) takeBack(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Editions.TakeBack(ctx, in.id(), userOf(ctx).Name)
}

func (s *server) models(ctx context.Context, _ *nothing) (*reply[learning.Models], error) {
	return replyWith(s.Learning.Models(ctx))
}

func (s *server) fitModel(ctx context.Context, _ *nothing) (*reply[edition.FittedModel], error) {
	return replyWith(s.Learning.Fit(ctx, userOf(ctx).Name))
}

func (s *server) adoptModel(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Learning.Adopt(ctx, in.id(), userOf(ctx).Name)
}

func (s *server) dropModel(ctx context.Context, in *ByID) (*nothing, error) {
	return nil, s.Learning.Drop(ctx, in.id(), userOf(ctx).Name)
}
