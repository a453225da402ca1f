package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// takesFiles is the check of a command whose arguments are all files.
func takesFiles(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("name a file, or - for standard input")
	}
	return asInUsage(cmd, args)
}

// asInUsage holds the arguments to the command's usage line, in which [NAME] may
// be left out and NAME... repeated.
func asInUsage(cmd *cobra.Command, args []string) error {
	names := strings.Fields(cmd.Use)[1:]
	usage := cmd.Parent().CommandPath() + " " + cmd.Use
	stdin := slices.Index(args, "-")
	switch {
	case len(args) < len(names) && !strings.HasPrefix(names[len(args)], "["):
		return fmt.Errorf("%s is missing; the call is %q", strings.TrimSuffix(names[len(args)], "..."), usage)
	case len(args) > len(names) && !strings.Contains(cmd.Use, "..."):
		return fmt.Errorf("%q is one argument too many; the call is %q, with quotes around a name that has spaces", args[len(names)], usage)
	case stdin >= 0 && slices.Contains(args[stdin+1:], "-"):
		return errors.New("standard input can be read only once; name a file in place of the second -")
	}
	return nil
}

// askForCommand fails a command that only holds others.
func askForCommand(cmd *cobra.Command, args []string) error {
	var names []string
	for _, child := range cmd.Commands() {
		names = append(names, child.Name())
	}
	advice := fmt.Sprintf("follow %q with %s", cmd.CommandPath(), strings.Join(names, " or "))
	if len(args) > 0 {
		return wrongCall{fmt.Errorf("there is no command %q; %s", args[0], advice)}
	}
	return wrongCall{errors.New(advice)}
}

// explainFlag rewords a mistake in the flags, and names the flag that was likely meant.
func explainFlag(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok && invalid.GetFlag().Value.Type() == "bool" {
		return fmt.Errorf("--%s needs no value; leave out %q", invalid.GetFlag().Name, "="+invalid.GetValue())
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	const minSimilarity = 0.6
	typed := strings.ToLower(cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName()))
	if meant := normalize.Closest(typed, names, minSimilarity); meant != "" {
		return fmt.Errorf("%w; did you mean --%s?", err, meant)
	}
	return err
}
