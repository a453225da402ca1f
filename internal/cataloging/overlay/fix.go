package overlay

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/validate"
)

// Fix returns a home record with the findings fixed whose fix is certain, or else the record
// itself, and says which. Protected fields stay as they are, as the system may rely on their form.
func (s *System) Fix(home *marc.Record) (*marc.Record, Entry) {
	entry := Entry{Number: s.Number(home), Title: home.Title(), Outcome: NothingToFix}
	fixed, findings := validate.Fixed(home, s.Protects)
	if len(findings) == 0 {
		return home, entry
	}
	var messages []string
	for _, f := range findings {
		if !slices.Contains(messages, f.Message) {
			messages = append(messages, f.Message)
		}
	}
	entry.Outcome, entry.Why, entry.Changes = Fixed, strings.Join(messages, " "), Changes(home, fixed)
	return fixed, entry
}
