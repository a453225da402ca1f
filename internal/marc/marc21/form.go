package marc21

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A PositionForm has the positions that a cataloguer codes in the leader, 006, 007 or 008.
type PositionForm struct {
	Material  string     `json:"material" doc:"The kind of material that the positions are for, if they depend on one and it is known."`
	Template  string     `json:"template" doc:"A value of the right length that codes nothing. Empty if the length is unknown."`
	Positions []Position `json:"positions" doc:"A position with no codes takes free text."`
}

// FormOf returns the form of a fixed field. Its kind is Leader/06-07 for 008, and position 00
// for 006 and 007. An unknown kind gives the positions that all kinds share.
func FormOf(tag, kind string) PositionForm {
	var form PositionForm
	switch tag {
	case marc.LeaderTag:
		// An export writes the other positions.
		form.Template = marc.BookLeader
		form.Positions = slices.DeleteFunc(slices.Clone(LeaderPositions()), func(p Position) bool {
			return !slices.Contains([]int{5, 6, 7, 8, 17, 18, 19}, p.From)
		})
	case "006":
		material := MaterialOf006(kind)
		form.Material, form.Positions = string(material), slices.Concat(positions()["006"], Positions006(material))
		form.Template = uncoded(form.Positions, Length006)
	case "007":
		common := positions()["007 Common"]
		category, known := common[0].Codes.Find(kind)
		form.Material, form.Positions = category.Name, slices.Concat(common, positions()["007 "+category.Name])
		if known {
			form.Template = uncoded(form.Positions, form.Positions[len(form.Positions)-1].To+1)
		}
	case "008":
		material := MaterialOf(marc.BookLeader[:6] + kind + marc.BookLeader[8:])
		form.Material, form.Template, form.Positions = string(material), Fixed{}.String(), Positions008(material)
	}
	for i, p := range form.Positions {
		form.Positions[i].Codes = p.allCodes()
		if _, isNumber := p.Codes.Find("001-999"); isNumber {
			form.Positions[i].Codes = Codes{}
		}
	}
	return form
}

// uncoded has the fill character in each position after the first, and a blank in the undefined ones.
func uncoded(defined []Position, length int) string {
	value := strings.Repeat(" ", length)
	for _, p := range defined[1:] {
		value = marc.SetPositions(value, p.From, strings.Repeat("|", p.To-p.From+1))
	}
	return value
}
