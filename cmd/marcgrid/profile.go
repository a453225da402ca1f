package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marcgrid/marcgrid/internal/config"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/profile"
	"github.com/marcgrid/marcgrid/internal/rulebook"
	"github.com/marcgrid/marcgrid/internal/validate"
)

func (p *program) profileCommand() *cobra.Command {
	list := p.listCommand(rulebook.Profile, func(ctx context.Context, c config.Config, b rulebook.Rulebook) string {
		read, err := readProfile(ctx, c, rulebook.Shelf{Folder: c.Rules}, b)
		if err != nil {
			return err.Error()
		}
		return read.Description
	})
	return group("profile", "List and show profiles", list, p.showCommand(rulebook.Profile, "thesis"))
}

func readProfile(ctx context.Context, c config.Config, shelf rulebook.Shelf, b rulebook.Rulebook) (*profile.Profile, error) {
	library, err := shelf.Library(ctx, c.Institution)
	if err != nil {
		return nil, err
	}
	read, err := b.Profile(library)
	if err != nil {
		return nil, wrongCall{err}
	}
	return read, nil
}

func findProfile(ctx context.Context, c config.Config, shelf rulebook.Shelf, name string) (*profile.Profile, error) {
	b, err := findRulebook(ctx, shelf, rulebook.Profile, name)
	if err != nil {
		return nil, err
	}
	return readProfile(ctx, c, shelf, b)
}

// profile reads a profile for a command that has no database. No name gives nil.
func (p *program) profile(ctx context.Context, name string) (*profile.Profile, error) {
	if name == "" || name == rulebook.None {
		return nil, nil
	}
	c, err := config.Load(p.flags, p.getenv)
	if err != nil {
		return nil, err
	}
	return findProfile(ctx, c, rulebook.Shelf{Folder: c.Rules}, name)
}

// question is the severity of what only a person can judge.
const question validate.Severity = "question"

// A finding is about MARC, or about elements of a profile.
type finding struct {
	validate.Finding
	Elements []string `json:"elements,omitempty"`
}

// profileFindings has one finding for each error, one for all questions and one
// for all that is recommended. It passes over what no file could hold.
func profileFindings(held *profile.Profile, r *marc.Record) (findings []finding) {
	add := func(severity validate.Severity, status profile.Status, message string, elements ...string) {
		if len(elements) > 0 {
			findings = append(findings, finding{validate.Finding{
				Severity: severity, Rule: "profile-" + string(status), Message: strings.Join(elements, ", ") + ": " + message,
			}, elements})
		}
	}
	lacking := map[profile.Status][]string{}
	for _, s := range held.Check(r, nil) {
		switch {
		case s.OnlyTyped():
		case s.Status == profile.Wrong:
			add(validate.Error, s.Status, s.Message, s.Name)
		case s.Status == profile.Missing:
			add(validate.Error, s.Status, strings.TrimSpace("mandatory, and missing. "+s.Message), s.Name)
		default:
			lacking[s.Status] = append(lacking[s.Status], s.Name)
		}
	}
	add(question, profile.Question, "mandatory if applicable, and absent. Does any apply?", lacking[profile.Question]...)
	add(validate.Warning, profile.Advised, "recommended, and absent.", lacking[profile.Advised]...)
	return findings
}

// noteUnchecked names, once for all records, the required elements that only a person can supply.
func (p *program) noteUnchecked(held *profile.Profile) {
	var names []string
	for _, d := range held.Elements {
		if d.OnlyTyped() && slices.Contains([]profile.Obligation{profile.Mandatory, profile.IfApplicable}, d.Obligation) {
			names = append(names, d.Name)
		}
	}
	if len(names) > 0 {
		fmt.Fprintf(p.stderr, "Typed for an edition, so no file has them: %s.\n", strings.Join(names, ", "))
	}
}
