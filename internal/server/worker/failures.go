package worker

import (
	"context"
	"log/slog"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// failureLog logs why an attempt failed. River does so only among many other lines at
// level info, and people whose job was abandoned are told to look in the log.
type failureLog struct{ log *slog.Logger }

func (f failureLog) HandleError(ctx context.Context, job *rivertype.JobRow, err error) *river.ErrorHandlerResult {
	f.about(job).ErrorContext(ctx, "an attempt at a job failed", "error", err)
	return nil
}

func (f failureLog) HandlePanic(ctx context.Context, job *rivertype.JobRow, value any, trace string) *river.ErrorHandlerResult {
	f.about(job).ErrorContext(ctx, "an attempt at a job panicked", "panic", value, "trace", trace)
	return nil
}

func (f failureLog) about(job *rivertype.JobRow) *slog.Logger {
	return f.log.With("kind", job.Kind, "args", string(job.EncodedArgs), "attempt", job.Attempt)
}
