package quality

import (
	"math"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// Version marks stored scores. Raise it when a rule of scoring or a certain fix changes, so that they are worked out again.
const Version = "1"

// A Rating is a score as people are shown it.
type Rating struct {
	Points int      `json:"points" doc:"From 0 to 100."`
	Lacks  []string `json:"lacks"`
	Faults []string `json:"faults"`
}

// Whole returns the points as a whole number.
func (s Score) Whole() int { return int(math.RoundToEven(s.Points)) }

// Rate scores a record for display.
func Rate(r *marc.Record) *Rating {
	s := Of(r)
	return &Rating{Points: s.Whole(), Lacks: Words(s.Lacks), Faults: Words(s.Faults)}
}

// Codes returns every element and every fault that a score can name.
func Codes() (lacks []Element, wrong []Fault) {
	for _, e := range elements {
		lacks = append(lacks, e.name)
	}
	for _, f := range faults {
		wrong = append(wrong, f.name)
	}
	return lacks, wrong
}
