package merge

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A slip is a word that is probably mistyped, and the spelling that others have.
type slip struct{ has, usual string }

// slipIn finds a word of a value that stands nowhere else in any record, where a
// rival has a like word that does.
func (p *proposer) slipIn(terms []string, rivals [][]string) (slip, bool) {
	if len(rivals) < 2 { // the value is itself among them
		return slip{}, false
	}
	uses := p.uses()
	// Comparing spellings is costly, so only words that could be a slip get that far.
	lone := slices.DeleteFunc(slices.Clone(terms), func(term string) bool { return uses[term] != 1 })
	for _, rival := range rivals {
		for _, usual := range rival {
			if uses[usual] < 2 || slices.Contains(terms, usual) {
				continue
			}
			for _, has := range lone {
				if normalize.Alike(has, usual) && !slices.Contains(rival, has) {
					return slip{has, usual}, true
				}
			}
		}
	}
	return slip{}, false
}

// countUses says how many fields have each word. Copies of a record count once.
func (p *proposer) countUses() map[string]int {
	uses := map[string]int{}
	for _, row := range p.grid.Rows {
		for _, cell := range row.Cells {
			if p.grid.Columns[cell.Column].CopyOf != "" {
				continue
			}
			terms := normalize.Terms(cell.Field.Text(normalize.Letters))
			slices.Sort(terms)
			for _, term := range slices.Compact(terms) {
				uses[term]++
			}
		}
	}
	return uses
}
