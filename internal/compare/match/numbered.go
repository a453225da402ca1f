package match

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// numbered is a series and the number within it, if it has one.
type numbered struct {
	within  []string
	numbers []int
	name    string
	text    string
}

func seriesOf(f marc.Field) numbered {
	name, _, _ := strings.Cut(cmp.Or(f.Text("t"), f.Text("anp")), " / ")
	n := numbered{within: titleTerms(name), name: shown(name), text: shown(f.Get("v"))}
	for _, term := range numberedTerms(f.Get("v")) {
		if number, err := strconv.Atoi(term); err == nil {
			n.numbers = append(n.numbers, number)
		} else if number := normalize.Roman(term); number > 0 && len(term) > 2 {
			n.numbers = append(n.numbers, number)
		}
	}
	return n
}

// isSame allows either name to be fuller. If each has a word that the other lacks, they are sister series.
func (n numbered) isSame(other numbered) bool {
	return abbreviatedOverlap(n.within, other.within) == 1
}

func (n numbered) agreesWith(other numbered) bool {
	return len(n.numbers) > 0 && len(other.numbers) > 0 && (normalize.IsSubsequence(n.numbers, other.numbers) || normalize.IsSubsequence(other.numbers, n.numbers))
}

func (n numbered) isOtherNumberOf(other numbered) bool {
	return len(n.numbers) > 0 && len(other.numbers) > 0 && !n.agreesWith(other) && n.isSame(other)
}

// compareSeries lets one number that agrees outweigh any that do not.
func compareSeries(a, b *Traits) (o observation) {
	shared, numberShared := false, false
	for _, x := range a.series {
		for _, y := range b.series {
			bothNumbered, agree := len(x.numbers) > 0 && len(y.numbers) > 0, x.agreesWith(y)
			switch same := x.isSame(y); {
			case same && agree:
				return observation{feature: seriesSame}
			case same && bothNumbered:
				o = observation{seriesNumbersDiffer, x.text, y.text}
			case same:
				shared = true
			case agree:
				numberShared = true
			}
		}
	}
	if o.feature != "" || shared || len(a.series) == 0 || len(b.series) == 0 {
		return o
	}
	if numberShared {
		return observation{seriesWorded, a.series[0].name, b.series[0].name}
	}
	return observation{seriesDiffer, a.series[0].name, b.series[0].name}
}

// A document is a government's or a report's number, in the scheme of its tag and indicator.
type document struct {
	scheme, key, text string
	cancelled         bool
	// isOfOneItem is false for a number such as "Y 1.1/2:", which a whole series has.
	isOfOneItem bool
}

func (tr *Traits) addDocuments(f marc.Field) {
	for _, s := range f.Subfields {
		if !s.In("az") {
			continue
		}
		if key := normalize.Key(s.Value); key != "" {
			tr.documents = append(tr.documents, document{f.Tag, key, shown(s.Value), s.Code == "z", !strings.HasSuffix(strings.TrimSpace(s.Value), ":")})
		}
	}
}

// compareDocuments takes a number that one record has cancelled and the other still has for a sign of two versions of one record.
func compareDocuments(a, b *Traits) (o observation) {
	for _, x := range a.documents {
		for _, y := range b.documents {
			switch {
			case x.scheme != y.scheme, x.cancelled && y.cancelled:
			case x.key == y.key && !x.cancelled && !y.cancelled:
				return observation{feature: documentSame}
			case x.key == y.key:
				o = observation{feature: documentCorrected}
			case o.feature != "" || x.cancelled || y.cancelled:
			case !strings.HasPrefix(x.key, y.key) && !strings.HasPrefix(y.key, x.key) || !isStem(x) && !isStem(y):
				o = observation{documentsDiffer, x.text, y.text}
			}
		}
	}
	return o
}

// isStem reports whether a number ends where an item's own would begin.
func isStem(d document) bool { return !strings.Contains(d.text, ":") && d.scheme == "086" }
