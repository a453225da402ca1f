package authority

// HeadingCounts says how many headings are in each state.
type HeadingCounts struct {
	Linked     int `json:"linked"`
	Matched    int `json:"matched"`
	Ambiguous  int `json:"ambiguous"`
	Unmatched  int `json:"unmatched"`
	Unsearched int `json:"unsearched"`
}

// Add counts one heading.
func (c *HeadingCounts) Add(state State) {
	switch state {
	case Linked:
		c.Linked++
	case Matched:
		c.Matched++
	case Ambiguous:
		c.Ambiguous++
	case Unmatched:
		c.Unmatched++
	case Unsearched:
		c.Unsearched++
	}
}
