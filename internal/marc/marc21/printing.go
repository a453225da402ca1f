package marc21

import (
	"fmt"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

var printings = wordlist.Named("printings")

// IsOtherPrinting reports whether a record says that it describes a reprint or a
// later printing, and the reference does not describe that one.
func IsOtherPrinting(r, reference *marc.Record) bool {
	if r == reference {
		return false
	}
	printing := printingOf(r)
	return printing != "" && printing != printingOf(reference)
}

// printingOf returns a key for the printing that a record says it describes, or "".
func printingOf(r *marc.Record) string {
	for _, statement := range []string{r.First("250").Text("ab"), Imprint(r).Text("cg")} {
		if kind, ok := printings.Find(statement); ok {
			return fmt.Sprint(kind, normalize.Numbers(normalize.Key(statement)))
		}
	}
	return ""
}
