package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
)

// Exit statuses, on which scripts rely.
const (
	exitFailed    = 1
	exitWrongCall = 2
	// exitClosedPipe is what a shell shows for a program that SIGPIPE has ended.
	exitClosedPipe = 141
)

// A wrongCall is a mistake on the command line.
type wrongCall struct{ error }

// errReported fails a command that has said already what went wrong.
var errReported = errors.New("reported")

// ifInterrupted is the annotation that says what a command leaves behind when it is cut short.
const ifInterrupted = "if interrupted"

// exit says how a command failed, if it did, and returns its exit status.
func (p *program) exit(ctx context.Context, cmd *cobra.Command, err error) int {
	say := func(message string) { fmt.Fprintln(p.stderr, "marcgrid:", strings.TrimSpace(message)) }
	_, isWrongCall := errors.AsType[wrongCall](err)
	switch {
	case err == nil:
		return 0
	case ctx.Err() != nil: // the error is only that of the step that it struck
		say(strings.TrimSuffix("interrupted; "+cmd.Annotations[ifInterrupted], "; "))
	case errors.Is(err, errReported):
	case isClosedPipe(err):
		return exitClosedPipe
	case isWrongCall:
		say(err.Error())
		fmt.Fprintf(p.stderr, "Run \"%s --help\" for an example.\n", cmd.CommandPath())
		return exitWrongCall
	case errors.Is(err, syscall.ENOSPC):
		say(err.Error() + "; make room, or write to another disk")
	default:
		say(err.Error())
	}
	return exitFailed
}

// isClosedPipe tells a reader that has had enough, as head does, from a broken connection.
func isClosedPipe(err error) bool {
	failure, ok := errors.AsType[*fs.PathError](err)
	return ok && errors.Is(failure, syscall.EPIPE)
}
