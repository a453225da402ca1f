package localcatalog

import (
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
	"github.com/marcgrid/marcgrid/internal/storage/store"
)

// An Entry is a record made ready for the catalogue.
type Entry = store.CatalogRecord

const maxKeyLength = 200

// EntryOf gives a record its key and search terms. The key is its issuer and control
// number or, without a number, a hash of its content. It is safe for concurrent use.
func EntryOf(item format.Item) Entry {
	r := item.Record
	e := Entry{Key: strings.Clone(item.ID), TitleKey: normalize.Fold(r.Title()), Original: item.Bytes()}
	if issuer := identifier.Issuer(r); issuer != "" {
		e.Key = "(" + issuer + ")" + e.Key
	}
	if item.ID == "" || len(e.Key) > maxKeyLength {
		e.Key = fetchers.Unnumbered(r.AppendJSON(nil))
	}
	e.Terms = append(normalize.IndexTerms(normalize.SearchedText(r)...), openingTerm(e.TitleKey))
	for _, id := range identifier.All(r) {
		e.Terms = append(e.Terms, id.Term())
	}
	// The Internet Archive names the record of a lent book by any of the library's own numbers.
	for _, number := range append([]string{item.ID}, identifier.LocalNumbers(r)...) {
		if number != "" {
			e.Terms = append(e.Terms, identifier.ID{Kind: identifier.Bib, Value: number}.Term())
		}
	}
	return e
}

// openingTerm stands for the first two words of a folded title, so that a title
// made of common words is found among the thousands of records that have them.
func openingTerm(title string) string {
	words := strings.SplitN(title, " ", 3)
	opening := []rune(strings.Join(words[:min(2, len(words))], " "))
	return "^" + string(opening[:min(len(opening), 40)])
}
