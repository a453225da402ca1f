// Command gen writes the English dictionary of package wordlist from Debian's
// wamerican-large and wbritish-large, which are built from SCOWL.
package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

const output = "english/words.gz"

func main() {
	if err := generate(); err != nil {
		log.Fatal(err)
	}
}

func generate() error {
	var words []string
	for _, path := range []string{"/usr/share/dict/american-english-large", "/usr/share/dict/british-english-large"} {
		text, err := os.ReadFile(path)
		if err != nil {
			return fmt.Errorf("%w; install wamerican-large and wbritish-large", err)
		}
		for word := range strings.FieldsSeq(string(text)) {
			if !strings.HasSuffix(word, "'s") {
				words = append(words, normalize.Fold(word))
			}
		}
	}
	slices.Sort(words)
	text := strings.Join(slices.Compact(words), "\n") + "\n"
	// Another release of Go may compress the same words to other bytes.
	if current() == text {
		return nil
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := io.WriteString(w, text); err != nil {
		return err
	}
	if err := w.Close(); err != nil {
		return err
	}
	return os.WriteFile(output, packed.Bytes(), 0o644)
}

// current returns the words that the output has now, or "" if it cannot be read.
func current() string {
	packed, _ := os.ReadFile(output)
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return ""
	}
	text, _ := io.ReadAll(r)
	return string(text)
}
