package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// fixed votes on each position of the leader or 008. The dates stay together, as
// the weightiest record of this very edition and format has them.
func (p *proposer) fixed(witnesses []witness, length int, positions []marc21.Position) []Proposal {
	material := marc21.MaterialOf(p.grid.Reference().Record.Leader)
	witnesses = slices.DeleteFunc(witnesses, func(w witness) bool {
		return marc.Positions(w.Field.Value, length, 0, 0) == "" || marc21.MaterialOf(w.column.Record.Leader) != material
	})
	own := slices.DeleteFunc(slices.Clone(witnesses), func(w witness) bool { return w.column.Verdict != match.Same })
	if len(own) == 0 {
		return nil
	}
	base := candidate{witnesses: own}.best()
	proposal := Proposal{Place: base.place, Confidence: 1, Reason: "From " + base.column.Label + "."}
	value := marc.Blanks(base.Field.Value)
	for _, position := range positions {
		voters := witnesses
		if position.From == material.FormOfItem() {
			voters = own
		}
		codeOf := func(w witness) string { return marc.Positions(w.Field.Value, length, position.From, position.To) }
		voters = slices.DeleteFunc(slices.Clone(voters), func(w witness) bool { return saysNothing(position, codeOf(w)) })
		if length != marc.Length008 || position.From < 15 || position.From > 37 || len(voters) == 0 {
			continue
		}
		winners := slices.MaxFunc(groupBy(voters, codeOf), func(a, b []witness) int { return cmp.Compare(weightOf(a), weightOf(b)) })
		value = marc.SetPositions(value, position.From, codeOf(winners[0]))
		proposal.Confidence = min(proposal.Confidence, float64(int(100*weightOf(winners)/weightOf(voters)))/100)
	}
	if value != marc.Blanks(base.Field.Value) {
		proposal.Reason = "From " + base.column.Label + ", with each coded position as most sources have it."
	}
	// 008/39 says who catalogued the record, and this one is ours.
	proposal.Field = marc.Control(base.Field.Tag, marc.SetPositions(value, 39, "d"))
	return []Proposal{proposal}
}

// saysNothing tells a position that was left uncoded. Blanks in a list of codes
// are more often neglect than denial.
func saysNothing(position marc21.Position, code string) bool {
	trimmed := strings.TrimSpace(code)
	return strings.Contains(code, "|") || trimmed == "xx" || trimmed == "und" || trimmed == "" && position.To > position.From
}
