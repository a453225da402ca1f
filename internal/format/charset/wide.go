package charset

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Wide returns the encoding of a file that starts with head if that is UTF-16
// or UTF-32, and otherwise nil. Its decoder removes a byte order mark.
func Wide(head string) encoding.Encoding {
	switch {
	case strings.HasPrefix(head, "\xFF\xFE\x00\x00"), strings.HasPrefix(head, "\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xFF\xFE"), alternates(head, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(head, "\xFE\xFF"), alternates(head, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// alternates reports whether every other byte of the first few is zero, as in
// the ASCII that every format starts with. Zeros says which: 0 even, 1 odd.
func alternates(head string, zeros int) bool {
	const sample = 16
	if len(head) < sample {
		return false
	}
	for i := range sample {
		if (head[i] == 0) != (i%2 == zeros) {
			return false
		}
	}
	return true
}
