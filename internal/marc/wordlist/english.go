package wordlist

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"io"
	"slices"
	"strings"
	"sync"
)

//go:generate go run ./gen

// englishFile is the words of SCOWL, folded and sorted, one on a line. english/COPYRIGHT has its terms.
//
//go:embed english/words.gz
var englishFile []byte

var english = sync.OnceValue(func() []string {
	r, err := gzip.NewReader(bytes.NewReader(englishFile))
	if err != nil {
		panic(err) // the file is compiled in
	}
	text, err := io.ReadAll(r)
	if err != nil {
		panic(err)
	}
	return strings.Fields(string(text))
})

// IsEnglish reports whether a folded word is in an American or British dictionary.
func IsEnglish(word string) bool {
	_, found := slices.BinarySearch(english(), word)
	return found
}
