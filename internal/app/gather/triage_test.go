package gather_test

import (
	"testing"

	"github.com/marcgrid/marcgrid/internal/app/gather"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

const (
	nana = `100 1# $a Zola, Émile.
245 10 $a Nana / $c par Émile Zola.
260 ## $a Paris : $b Charpentier, $c 1880.
300 ## $a 524 p.`
	nanaLater = `100 1# $a Zola, Émile.
245 10 $a Nana / $c par Émile Zola.
260 ## $a Lausanne : $b Rencontre, $c 1961.
300 ## $a 431 p.`
	walden = `100 1# $a Thoreau, Henry David.
245 10 $a Walden.
260 ## $a Boston : $b Ticknor and Fields, $c 1854.`
)

func source(text string) edition.SourceRecord {
	return edition.SourceRecord{Record: marc.MustParse(text)}
}

func TestTriage(t *testing.T) {
	number := []identifier.ID{{Kind: identifier.OCLC, Value: "112233"}}
	chosen := source(nanaLater)
	chosen.Reference = true
	for _, c := range []struct {
		name  string
		seed  edition.Seed
		have  []edition.SourceRecord
		found string
		how   gather.FoundBy
		want  gather.Action
	}{
		{name: "the same edition, by its identifier", have: []edition.SourceRecord{source(nana)}, found: nana, how: gather.ByIdentifier, want: gather.Attach},
		{name: "the same edition, by a search", have: []edition.SourceRecord{source(nana)}, found: nana, how: gather.BySearch, want: gather.Attach},
		{name: "another edition", have: []edition.SourceRecord{source(nana)}, found: nanaLater, how: gather.BySearch, want: gather.ToTray},
		{name: "another book, by a search", have: []edition.SourceRecord{source(nana)}, found: walden, how: gather.BySearch, want: gather.Drop},
		{name: "another book under our identifier", have: []edition.SourceRecord{source(nana)}, found: walden, how: gather.ByIdentifier, want: gather.ToTray},
		{name: "another book that a source relates", have: []edition.SourceRecord{source(nana)}, found: walden, how: gather.ByRelation, want: gather.ToTray},
		{name: "the chosen reference decides", have: []edition.SourceRecord{source(nana), chosen}, found: nana, how: gather.BySearch, want: gather.ToTray},
		{name: "the first record of an identifier", seed: edition.Seed{IDs: number}, found: walden, how: gather.ByIdentifier, want: gather.Attach},
		{name: "the first record, with the given title", seed: edition.Seed{IDs: number, Title: "Nana"}, found: nana, how: gather.ByIdentifier, want: gather.Attach},
		{name: "the first record, with another title", seed: edition.Seed{IDs: number, Title: "Nana"}, found: walden, how: gather.ByIdentifier, want: gather.Misled},
		{name: "a related record is never taken on trust", seed: edition.Seed{IDs: number}, found: walden, how: gather.ByRelation, want: gather.ToTray},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := gather.Triage(edition.Edition{Seed: c.seed}, c.have, source(c.found), c.how, edition.Matching{}); got != c.want {
				t.Errorf("got action %d, want %d", got, c.want)
			}
		})
	}
}
