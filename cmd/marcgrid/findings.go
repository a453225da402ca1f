package main

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/rulebook/profile"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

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
