package profile

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// SeverityQuestion is the severity of what only a person can judge.
const SeverityQuestion validate.Severity = "question"

// A Finding is a [validate.Finding] with the elements of a profile that it is about, if any.
type Finding struct {
	validate.Finding
	Elements []string `json:"elements,omitempty"`
}

// Findings checks a record from a file. It returns one finding for each error, one for
// all questions and one for all that is recommended. Elements that can only be typed
// are skipped; see [Profile.Unchecked].
func (p *Profile) Findings(r *marc.Record) (findings []Finding) {
	add := func(severity validate.Severity, status Status, message string, elements ...string) {
		if len(elements) > 0 {
			findings = append(findings, Finding{validate.Finding{
				Severity: severity, Rule: "profile-" + string(status), Message: strings.Join(elements, ", ") + ": " + message,
			}, elements})
		}
	}
	absent := map[Status][]string{}
	for _, s := range p.Check(r, nil) {
		switch {
		case s.OnlyTyped():
		case s.Status == Wrong:
			add(validate.Error, s.Status, s.Message, s.Name)
		case s.Status == Missing:
			add(validate.Error, s.Status, strings.TrimSpace("mandatory, and missing. "+s.Message), s.Name)
		default:
			absent[s.Status] = append(absent[s.Status], s.Name)
		}
	}
	add(SeverityQuestion, Question, "mandatory if applicable, and absent. Does any apply?", absent[Question]...)
	add(validate.Warning, Advised, "recommended, and absent.", absent[Advised]...)
	return findings
}

// Unchecked names the required elements that [Profile.Findings] skips, because only a person can supply them.
func (p *Profile) Unchecked() (names []string) {
	for _, d := range p.Elements {
		if d.OnlyTyped() && (d.Obligation == Mandatory || d.Obligation == IfApplicable) {
			names = append(names, d.Name)
		}
	}
	return names
}

// Lacks names the mandatory elements that a record from a file lacks or has wrong. It never returns nil.
func (p *Profile) Lacks(r *marc.Record) []string {
	names := []string{}
	for _, f := range p.Findings(r) {
		if f.Severity == validate.Error {
			names = append(names, f.Elements...)
		}
	}
	return names
}
