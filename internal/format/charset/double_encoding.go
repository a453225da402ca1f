package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Narrow returns the bytes that give s when they are taken for Latin-1 or
// Windows-1252, and whether there are such bytes.
func Narrow(s string) (string, bool) {
	narrow := make([]byte, 0, len(s))
	for _, r := range s {
		c, ok := byte(r), r <= 0xFF
		if !ok {
			c, ok = charmap.Windows1252.EncodeRune(r)
		}
		if !ok {
			return "", false
		}
		narrow = append(narrow, c)
	}
	return string(narrow), true
}

// undoDoubleEncoding turns "ThÃ©rÃ¨se" back into "Thérèse".
func undoDoubleEncoding(s string) (string, bool) {
	// Every byte that leads a UTF-8 sequence becomes one that starts with 0xC3.
	lead := strings.IndexByte(s, 0xC3)
	if lead < 0 || lead+2 >= len(s) || s[lead+2] < utf8.RuneSelf {
		return "", false
	}
	once, ok := Narrow(s)
	return once, ok && utf8.ValidString(once) && isCredible(once)
}

// isCredible rules out correct text whose bytes happen to be valid UTF-8. Decoding "CAFÉ»"
// again would give a lone character from an unrelated script.
func isCredible(s string) bool {
	previous := rune(0)
	for _, r := range s {
		latin := r >= 0x80 && r < 0x180 || r >= 0x2B9 && r < 0x370 || r >= 0x1E00 && r < 0x2200
		if latin || r >= 0x80 && previous >= 0x80 {
			return true
		}
		previous = r
	}
	return false
}
