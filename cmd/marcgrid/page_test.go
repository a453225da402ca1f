package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const commandsPath = "../../docs/commands.md"

var update = flag.Bool("update", false, "rewrite docs/commands.md")

func TestCommandsPage(t *testing.T) {
	page := commandsPage(commandTree())
	if *update {
		if err := os.WriteFile(commandsPath, []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if kept, err := os.ReadFile(commandsPath); string(kept) != page {
		t.Errorf(`docs/commands.md is out of date; run "go generate ./cmd/marcgrid" (%v)`, err)
	}
}

const commandsPreface = `<!-- Written by "go generate ./cmd/marcgrid" from the commands' help. Do not edit. -->

# Commands

A file named ´-´ is standard input. Data goes to standard output, and warnings and progress to standard error.
´marcgrid help COMMAND´ explains a command, ´marcgrid --version´ names the release, and ´marcgrid completion SHELL´ prints
the script by which bash, zsh, fish or PowerShell completes commands and flags.

| exit status | means |
| --- | --- |
| 0 | All was done; repaired records count as read |
| %d | Something was not, or the command was interrupted |
| %d | The call is wrong |
| %d | The reader of the output has closed the pipe, as ´head´ does |

Ctrl-C or SIGTERM stops a command in good order, and a second Ctrl-C ends it at once. An output file takes its name only
when it is whole, so it may be one of the inputs. A command that is killed leaves the earlier file, and beside it one ending in
´.partial´ that can be deleted.

## Shared flags

Every command takes these; see [Settings](settings.md).
`

// commandsPage writes the reference: the shared flags once, and then each job's commands.
func commandsPage(root *cobra.Command) string {
	var page strings.Builder
	fmt.Fprintf(&page, strings.ReplaceAll(commandsPreface, "´", "`"), exitFailed, exitWrongCall, exitClosedPipe)
	page.WriteString(flagTable(root.PersistentFlags(), nil))

	var writes cobra.Command
	new(program).addOutputFlags(&writes)
	page.WriteString("\n### Output flags\n\nThe commands that write records take these.\n" + flagTable(writes.Flags(), nil))

	for _, job := range root.Groups() {
		fmt.Fprintf(&page, "\n## %s\n", job.ID)
		for _, top := range root.Commands() {
			for _, cmd := range withDescendants(top) {
				if top.GroupID == job.ID && !cmd.HasSubCommands() {
					page.WriteString(commandSection(cmd, writes.Flags()))
				}
			}
		}
	}
	return page.String()
}

func commandSection(cmd *cobra.Command, outputFlags *pflag.FlagSet) string {
	about := cmp.Or(cmd.Long, cmd.Short+".")
	if cmd.Flags().Lookup("output") == nil {
		outputFlags = nil
	} else {
		about += "\nIt takes the [output flags](#output-flags)."
	}
	usage := strings.TrimPrefix(cmd.Parent().CommandPath()+" "+cmd.Use, "marcgrid ")
	examples := strings.TrimSpace(strings.ReplaceAll(cmd.Example, "\n  ", "\n"))
	return fmt.Sprintf("\n### `%s`\n\n%s\n\n```sh\n%s\n```\n%s", usage, about, examples, flagTable(cmd.LocalFlags(), outputFlags))
}

// flagTable lists the flags that are not among the shared ones, which may be nil.
func flagTable(flags, shared *pflag.FlagSet) string {
	rows := ""
	flags.VisitAll(func(f *pflag.Flag) {
		if shared != nil && shared.Lookup(f.Name) != nil {
			return
		}
		value, meaning := pflag.UnquoteUsage(f)
		call := strings.TrimSpace("--" + f.Name + " " + strings.ToUpper(value))
		if f.Shorthand != "" {
			call = "-" + f.Shorthand + ", " + call
		}
		if f.Value.Type() == "string" && f.DefValue != "" {
			meaning += " (default: " + f.DefValue + ")"
		}
		rows += fmt.Sprintf("| `%s` | %s |\n", call, strings.ReplaceAll(meaning, "\n", " "))
	})
	if rows == "" {
		return ""
	}
	return "\n| flag | meaning |\n| --- | --- |\n" + rows
}
