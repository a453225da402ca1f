// Package validate checks a record against the MARC 21 bibliographic format and
// says what is wrong in a cataloguer's words, with a fix where there is one likely remedy.
//
// An error breaks the format. A warning is about what is obsolete, belongs to
// another system, or is only likely to be wrong.
package validate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Severity tells what must be put right from what deserves a look.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Finding is one thing that is wrong with a record.
type Finding struct {
	Severity Severity `json:"severity"`
	Rule     string   `json:"rule"`
	Tag      string   `json:"tag"`
	// Field is an index in the record's fields, or -1 for the leader or the record as a whole.
	Field   int    `json:"-"`
	Message string `json:"message"`
	// Fix is nil unless there is one likely remedy.
	Fix *Fix `json:"-"`
}

// A Fix replaces the field of its finding. The leader is a control field here.
type Fix struct {
	Label string
	Field *marc.Field // nil removes the field
	// IsGuess means that a person should look first, as the fault may lie elsewhere.
	IsGuess bool
}

// Record returns what is wrong with a record, in the order of its fields. The
// findings share memory with the record, which is not changed.
func Record(r *marc.Record) []Finding {
	c := checker{record: r, language: r.FixedAt(35, 37)}
	leader := field{Field: marc.Control(marc.LeaderTag, r.Leader), index: -1}
	if kind := otherFormat(r.LeaderAt(6, 6)); kind != "" {
		c.report(Error, "not-bibliographic", leader, "This is %s record, not a bibliographic one, so it is not checked.", kind)
		return c.findings
	}
	c.leader(leader)
	c.required()
	for i, f := range r.Fields {
		c.field(field{Field: f, index: i})
	}
	return c.findings
}

// otherFormat names the MARC 21 format of a Leader/06 that is not bibliographic.
func otherFormat(recordType string) string {
	switch recordType {
	case "u", "v", "x", "y":
		return "a holdings"
	case "z":
		return "an authority"
	case "w":
		return "a classification"
	case "q":
		return "a community information"
	}
	return ""
}

// A checker gathers the findings of one record.
type checker struct {
	record   *marc.Record
	language string
	findings []Finding
}

// A field is the field being checked. An 880 has its partner's tag here, as it follows
// that tag's rules.
type field struct {
	marc.Field
	index     int
	alternate bool // the field is an 880
}

// name is what messages call the field.
func (f field) name() string {
	if f.alternate {
		return "880 for " + f.Tag
	}
	return f.Tag
}

// stored returns the field under the tag that it has in the record.
func (f field) stored() marc.Field {
	if f.alternate {
		f.Tag = "880"
	}
	return f.Field
}

// withSubfield returns the field with another value in its subfield at i.
func (f field) withSubfield(i int, code, value string) field {
	f.Subfields = slices.Clone(f.Subfields)
	f.Subfields[i] = marc.Sub(code, value)
	return f
}

func (c *checker) report(severity Severity, rule string, f field, message string, args ...any) {
	c.findings = append(c.findings, Finding{
		Severity: severity, Rule: rule, Tag: f.stored().Tag, Field: f.index, Message: fmt.Sprintf(message, args...),
	})
}

// offer gives the last finding a fix that puts fixed in the place of its field.
func (c *checker) offer(label string, fixed field) {
	c.findings[len(c.findings)-1].Fix = &Fix{Label: label, Field: new(fixed.stored().Clone())}
}

// guessUnless marks the last finding's fix as a guess, unless it is certain.
func (c *checker) guessUnless(isCertain bool) {
	c.findings[len(c.findings)-1].Fix.IsGuess = !isCertain
}

// suggest is offer for a fix that is a guess.
func (c *checker) suggest(label string, fixed field) {
	c.offer(label, fixed)
	c.guessUnless(false)
}

// offerRemoval gives the last finding a fix that removes its field.
func (c *checker) offerRemoval() {
	c.findings[len(c.findings)-1].Fix = &Fix{Label: "Remove the field"}
}

// shown writes a code as cataloguers do, with # for a blank.
func shown(code string) string {
	if code == " " {
		return "blank"
	}
	return fmt.Sprintf("%q", strings.ReplaceAll(code, " ", "#"))
}

func isDigits(s string) bool {
	return s != "" && consistsOf(s, "0123456789")
}

func consistsOf(s, characters string) bool {
	return strings.Trim(s, characters) == ""
}
