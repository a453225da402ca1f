package merge

import (
	"fmt"
	"slices"
	"strings"
)

func (p *proposer) explain(winner candidate, witnesses []witness) string {
	backers := winner.witnesses
	agreeing, speaking, best := len(lines(backers)), len(lines(witnesses)), winner.best()
	if agreeing == speaking && len(backers) < len(witnesses) {
		// A copy has departed from its original, so here it is a source of its own.
		speaking += len(witnesses) - len(backers)
	}
	var reason string
	switch {
	case !slices.ContainsFunc(backers, witness.ofThisEdition):
		reason = fmt.Sprintf("True of the work, by %d of %d records of other editions.", agreeing, p.otherEditions)
	case speaking == 1 && len(backers) > 1:
		return "Only " + best.column.Label + " and its copies speak to this."
	case speaking == 1:
		reason = "Only " + best.column.Label + " speaks to this."
	case agreeing == speaking && speaking == 2:
		reason = "Both sources agree."
	case agreeing == speaking:
		reason = fmt.Sprintf("All %d sources agree.", speaking)
	case agreeing > 1:
		reason = fmt.Sprintf("%d of %d sources agree.", agreeing, speaking)
	case len(winner.shorter) > 0:
		reason = fmt.Sprintf("The fullest form, from %s.", p.merits(best))
	default:
		reason = fmt.Sprintf("The best of %d differing sources: %s.", speaking, p.merits(best))
	}
	if len(backers) > agreeing {
		reason += " Copies count once."
	}
	return reason
}

func (p *proposer) merits(w witness) string {
	merits := []string{w.column.Label}
	for _, m := range []struct {
		words string
		has   bool
	}{
		{"the reference record", w.column.Reference},
		{"authenticated", isAuthenticated(w.column.Record)},
		{"a preferred source", slices.Contains(p.rules.SourceOrder, w.column.Source)},
		{"with the original script", len(w.Scripts) > 0},
	} {
		if m.has {
			merits = append(merits, m.words)
		}
	}
	return strings.Join(merits, ", ")
}
