package merge

import (
	"slices"

	"github.com/marcgrid/marcgrid/internal/normalize"
)

// A slip is a word that is probably mistyped, and the spelling that others have.
type slip struct{ has, usual string }

// slipIn finds a word of a value that stands nowhere else in any record, where a
// rival has a like word that does.
func (p *proposer) slipIn(terms []string, rivals [][]string) (slip, bool) {
	for _, rival := range rivals {
		for _, usual := range rival {
			if slices.Contains(terms, usual) {
				continue
			}
			for _, has := range terms {
				if !slices.Contains(rival, has) && normalize.Alike(has, usual) && p.uses()[has] == 1 && p.uses()[usual] > 1 {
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
