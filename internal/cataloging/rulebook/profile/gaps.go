package profile

import "github.com/marcgrid/marcgrid/internal/marc"

// A Gap is a mandatory element that is missing, or any element whose value is wrong.
type Gap struct {
	Element string `json:"element"`
	Label   string `json:"label"`
	Status  Status `json:"status" enum:"missing,wrong"`
}

// Gap returns the element's gap of one kind.
func (d Definition) Gap(status Status) Gap {
	return Gap{Element: d.Name, Label: d.Label, Status: status}
}

func (g Gap) String() string {
	if g.Status == Wrong {
		return g.Element + " (wrong)"
	}
	return g.Element
}

// Gaps returns what keeps an edition from meeting the profile.
func (p *Profile) Gaps(r *marc.Record, answers Answers) (gaps []Gap) {
	for _, s := range p.Check(r, answers) {
		if s.Status == Missing || s.Status == Wrong {
			gaps = append(gaps, s.Gap(s.Status))
		}
	}
	return gaps
}
