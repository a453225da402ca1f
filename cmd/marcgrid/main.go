// Marcgrid is a workbench for bibliographic metadata: a web interface, an API
// and commands for files. This package holds the commands and wires the rest together.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/config"
)

// Exit statuses, on which scripts rely.
const (
	exitFailed    = 1
	exitWrongCall = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	os.Exit(run(ctx, os.Args[1:], &program{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, getenv: os.Getenv}))
}

// A program is one run of marcgrid, with all that it knows of the world outside.
type program struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	getenv         func(string) string
	flags          config.Flags
	// output is the file that -o names.
	output string
	// patience is how long a source may take, if nobody is waiting for it.
	patience time.Duration
}

// A wrongCall is a mistake on the command line.
type wrongCall struct{ error }

// errReported fails a command that has said already what went wrong.
var errReported = errors.New("reported")

func run(ctx context.Context, args []string, p *program) int {
	root := p.rootCommand()
	root.SetArgs(args)
	// Whatever fails before a command begins its work is a mistake in the call.
	began := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		began = err == nil
		return err
	}
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	if errors.Is(err, errReported) {
		return exitFailed
	}
	fmt.Fprintln(p.stderr, "marcgrid:", err)
	if _, wrong := errors.AsType[wrongCall](err); wrong || !began {
		fmt.Fprintf(p.stderr, "Run \"%s --help\" for an example.\n", cmd.CommandPath())
		return exitWrongCall
	}
	return exitFailed
}

func (p *program) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "marcgrid",
		Short:         "Gather the records of an edition, compare them, and build one good record",
		Example:       "  marcgrid serve --demo",
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetIn(p.stdin)
	root.SetOut(p.stdout)
	root.SetErr(p.stderr)
	flags := root.PersistentFlags()
	flags.StringVar(&p.flags.Config, "config", "", "the settings `file` (default: "+config.FileName+" in the data folder)")
	flags.StringVar(&p.flags.Data, "data", "", "the `folder` of the private database")
	flags.BoolVar(&p.flags.Offline, "offline", false, "contact no outside service")
	root.AddCommand(
		p.serveCommand(),
		p.convertCommand(), p.compareCommand(), p.mergeCommand(), p.matchCommand(), p.validateCommand(),
		p.describeCommand(), p.recipeCommand(), p.profileCommand(), p.holdingsCommand(), p.linkCommand(),
		p.importCommand(), p.exportCommand(), p.catalogCommand(), p.authorityCommand(),
		p.backupCommand(), p.restoreCommand(),
		p.userCommand(), p.tokenCommand(), p.openAPICommand(),
	)
	return root
}

// logger logs what is at least of a level, in the format of the settings.
func (p *program) logger(c config.Config, least slog.Level) *slog.Logger {
	options := &slog.HandlerOptions{Level: least}
	if c.LogFormat == config.LogJSON {
		return slog.New(slog.NewJSONHandler(p.stderr, options))
	}
	return slog.New(slog.NewTextHandler(p.stderr, options))
}

// group makes a command that only holds others.
func group(name, short string, commands ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{
		Use: name, Short: short, Example: commands[0].Example, Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return wrongCall{fmt.Errorf("say what to do, as in \"marcgrid %s %s\"", name, commands[0].Name())}
		},
	}
	cmd.AddCommand(commands...)
	return cmd
}
