package marc8

import (
	"strings"
	"sync"
)

//go:generate go run generate.go

// A set maps the low seven bits of a byte to a character, or to 0 for none.
type set [128]rune

// combining flags the characters of a set that MARC-8 puts before their base.
const combining = 1 << 30

var (
	basicLatin    = sets['B']
	extendedLatin = sets['E']
	eastAsian     = new(set) // stands for the one set with three bytes a character
)

// controls are the characters that no escape sequence changes: the marks around
// text to skip in sorting, and the joiner and non-joiner.
var controls = map[byte]rune{0x88: 0x98, 0x89: 0x9C, 0x8D: 0x200D, 0x8E: 0x200C}

// A run is the characters of consecutive codes, with a blank where there is none.
type run struct {
	first uint32
	chars string
}

var eastAsianChars = sync.OnceValue(func() map[uint32]rune {
	chars := map[uint32]rune{}
	for _, run := range eastAsianRuns {
		for i, r := range []rune(run.chars) {
			if r != ' ' {
				chars[run.first+uint32(i)] = r
			}
		}
	}
	return chars
})

const esc = 0x1B

// A designation is what an escape sequence asks for.
type designation struct {
	set  *set // nil if the sequence is broken
	high bool // the set serves bytes from 0x80 (G1), not those below (G0)
	size int
}

// designate reads the escape sequence that s starts with.
func designate(s string) designation {
	rest := s[1:]
	if rest != "" && strings.IndexByte("gbps", rest[0]) >= 0 {
		if rest[0] == 's' {
			return designation{set: basicLatin, size: 2}
		}
		return designation{set: sets[rest[0]], size: 2}
	}
	var d designation
	rest, wide := strings.CutPrefix(rest, "$")
	placed := rest != "" && strings.IndexByte("(,)-", rest[0]) >= 0
	if placed {
		d.high = rest[0] == ')' || rest[0] == '-'
		rest = strings.TrimPrefix(rest[1:], "!")
	}
	d.size = len(s) - len(rest)
	switch {
	case rest == "" || rest[0] >= 0x80:
	case wide && rest[0] == '1':
		d.set = eastAsian
	case placed:
		d.set = sets[rest[0]]
	}
	if d.set != nil {
		d.size++
	}
	return d
}

// HasEscape reports whether s holds an escape sequence that chooses a MARC-8 set.
func HasEscape(s string) bool {
	return firstDesignation(s).set != nil
}

func firstDesignation(s string) designation {
	for {
		i := strings.IndexByte(s, esc)
		if i < 0 {
			return designation{}
		}
		if d := designate(s[i:]); d.set != nil {
			return d
		}
		s = s[i+1:]
	}
}
