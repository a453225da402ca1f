package finalize

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// A source is a column with its control numbers.
type source struct {
	*grid.Column
	numbers []string
	// given counts the draft's fields that came from it.
	given int
}

// kin sorts the sources by what they are to a draft. Each list begins with the source that
// most of the draft comes from, and its order owes nothing to that of the columns.
type kin struct {
	// same describe this very edition, printing and carrier, and formats the same on another carrier.
	same, formats []source
	// others are all that are not the same, formats included.
	others []source
}

func (fs fields) kinAmong(columns []grid.Column) (k kin) {
	if len(columns) == 0 {
		return k
	}
	sources := make([]source, len(columns))
	for i := range columns {
		sources[i] = source{Column: &columns[i], numbers: numbersOf(&columns[i])}
		for j := range fs {
			if fs[j].Source == columns[i].ID {
				sources[i].given++
			}
		}
	}
	slices.SortFunc(sources, func(a, b source) int {
		return cmp.Or(b.given-a.given, len(b.Record.Fields)-len(a.Record.Fields), slices.Compare(a.numbers, b.numbers))
	})
	carrier := marc21.CarrierOf(fs.record("008", "245", "300", "338"))
	alike := func(c *grid.Column) bool { return marc21.CarrierOf(c.Record) == carrier }
	// The verdicts are on the edition, but the draft may have been made over into another carrier.
	madeOver := carrier != marc21.Original && !slices.ContainsFunc(sources, func(s source) bool { return s.Verdict == match.Same && alike(s.Column) })
	reference := columns[grid.ReferenceIndex(columns)].Record
	for _, s := range sources {
		switch {
		case s.Aside || !s.Verdict.SameEdition(), !s.Overruled && !s.ChosenBase && marc21.IsOtherPrinting(s.Record, reference):
			k.others = append(k.others, s)
		case madeOver && alike(s.Column), !madeOver && s.Verdict == match.Same:
			k.same = append(k.same, s)
		default:
			k.formats, k.others = append(k.formats, s), append(k.others, s)
		}
	}
	return k
}

// numbersOf returns a source's control numbers as 035 holds them, its 001 first.
func numbersOf(s *grid.Column) []string {
	own := identifier.OwnNumber(s.Record)
	// Whoever gave the record may vouch for digits that the record itself does not, as WorldCat does.
	if id, ok := identifier.OCLC.Parse(own); ok && slices.Contains(s.Identifiers, id) {
		own = id.ControlNumber()
	}
	if normalize.Key(own) == "" {
		own = "" // a damaged 001
	}
	numbers := appendNew(nil, own)
	for _, id := range append(identifier.Of(s.Record), s.Identifiers...) {
		numbers = appendNew(numbers, id.ControlNumber())
	}
	return numbers
}

// linkable returns the numbers that say whose they are, as a $w must.
func linkable(numbers []string) []string {
	return slices.DeleteFunc(slices.Clone(numbers), func(number string) bool { return !strings.HasPrefix(number, "(") })
}

func anyHas(sources []source, number string) bool {
	return slices.ContainsFunc(sources, func(s source) bool { return slices.Contains(s.numbers, number) })
}

func appendNew(list []string, values ...string) []string {
	for _, value := range values {
		if value != "" && !slices.Contains(list, value) {
			list = append(list, value)
		}
	}
	return list
}
