package dedupe

import "fmt"

// A Summary adds up: Read is Unreadable, Joined and Written together.
type Summary struct {
	Read int
	// Joined counts the records that went into another's master.
	Joined int
	// Doubtful counts the questions for a person. Their records are written apart.
	Doubtful   int
	Unreadable int
	Written    int
}

func (s Summary) String() string {
	return fmt.Sprintf("%d read: %d written, %d joined to those, %d unreadable. Doubtful pairs, left apart: %d.", s.Read, s.Written, s.Joined, s.Unreadable, s.Doubtful)
}

// Add counts a master that has been written.
func (s *Summary) Add(m Master) {
	s.Read, s.Joined, s.Written = s.Read+len(m.Rows), s.Joined+len(m.Rows)-1, s.Written+1
}
