package marc

import (
	"strings"
	"unicode/utf8"
)

// BookLeader is the leader of a new record for a printed book.
const BookLeader = "00000nam a2200000 i 4500"

// Blanks returns the value of a leader or fixed field with real blanks in place
// of the stand-ins that some systems write for them.
func Blanks(value string) string {
	return strings.Map(func(r rune) rune {
		if r == '^' || r == '#' || r == '\\' || r == '\u00a0' {
			return Blank
		}
		return r
	}, value)
}

// Positions returns positions from to to, inclusive, of a leader or fixed field
// that should be length characters long. It returns "" for a value of another
// length, whose positions cannot be trusted.
func Positions(value string, length, from, to int) string {
	if len(value) == length && utf8.RuneCountInString(value) == length {
		return Blanks(value[from : to+1])
	}
	chars := []rune(Blanks(value))
	if len(chars) != length {
		return ""
	}
	return string(chars[from : to+1])
}

// LeaderAt returns positions of the leader, or "" if they are unknown.
func (r *Record) LeaderAt(from, to int) string {
	return Positions(r.Leader, LeaderLength, from, to)
}

// FixedAt returns positions of field 008, or "" if they are unknown.
func (r *Record) FixedAt(from, to int) string {
	return Positions(r.First("008").Value, Length008, from, to)
}

// SetPositions returns a leader or fixed field with text in place from a position on.
// One that is too short for it is returned as it is.
func SetPositions(value string, from int, text string) string {
	chars, set := []rune(value), []rune(text)
	if from+len(set) <= len(chars) {
		copy(chars[from:], set)
	}
	return string(chars)
}
