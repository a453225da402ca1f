package gather

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// progress says what has been found so far, and who has yet to answer.
func (g *gathering) progress() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	var sentences []string
	if g.attached > 0 {
		sentences = append(sentences, countOf(g.attached)+" attached.")
	}
	if g.inTray > 0 {
		sentences = append(sentences, countOf(g.inTray)+" put in the tray.")
	}
	if len(g.waitingFor) > 0 {
		sentences = append(sentences, "Waiting for "+strings.Join(slices.Sorted(maps.Keys(g.waitingFor)), ", ")+".")
	}
	return strings.Join(sentences, " ")
}

func countOf(records int) string {
	if records == 1 {
		return "1 record"
	}
	return fmt.Sprint(records, " records")
}

// A Result is how a gather ended.
type Result struct {
	State   edition.JobState
	Message string
	// Misled means that the edition's identifier led to another title than was given.
	Misled bool
	// SourceFailed means that a source was asked, and gave no answer.
	SourceFailed bool
	// Bare means that the edition still has no record in its grid.
	Bare bool
}

// result sums up a gather. It has failed if it found nothing and a source gave no
// answer, for then nothing is known. A source that is not set up was never asked,
// and is only mentioned.
func (g *gathering) result() Result {
	var state edition.JobState
	var message string
	hadRecords := g.edition.Sources > 0
	notes := slices.Sorted(maps.Values(g.failures))
	switch {
	case g.attached+g.inTray > 0:
		state, message = edition.JobDone, g.progress()
	case g.foundInTray || g.foundRemoved:
		state, message = edition.JobDone, "Nothing new was found."
		if g.foundInTray {
			message += " Look in the tray for what was found before."
		}
		if g.foundRemoved {
			message += " What was removed from this edition is not brought back."
		}
	case len(g.failures) > 0:
		state, message = edition.JobFailed, "Nothing was found."
	case hadRecords:
		state, message = edition.JobDone, "Nothing new was found."
	default:
		state, message = edition.JobNotFound, "No source that was asked has a record for "+soughtFor(g.edition)+"; check it, or search in other words."
	}
	if state != edition.JobDone && !hadRecords {
		notes = append(notes, g.unasked()...)
	}
	for _, note := range notes {
		message += " " + strings.TrimSuffix(note, ".") + "."
	}
	return Result{State: state, Message: message, Misled: g.misled, SourceFailed: len(g.failures) > 0, Bare: !hadRecords && g.attached == 0}
}

// unasked says why sources that take the edition's identifiers could not be asked.
func (g *gathering) unasked() (reasons []string) {
	for _, about := range g.about() {
		takes := func(id identifier.ID) bool { return slices.Contains(about.Takes, id.Kind) }
		if about.Unavailable != "" && slices.ContainsFunc(g.followed, takes) && !slices.Contains(reasons, about.Unavailable) {
			reasons = append(reasons, about.Unavailable)
		}
	}
	return reasons
}

func soughtFor(e edition.Edition) string {
	if len(e.Seed.IDs) > 0 {
		return e.Seed.IDs[0].String()
	}
	return "“" + cmp.Or(e.Seed.Title, e.Name) + "”"
}
