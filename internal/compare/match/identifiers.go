package match

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

func (tr *Traits) addIdentifier(id identifier.ID) {
	id.Value = strings.Clone(id.Value)
	switch id.Kind {
	case identifier.OCLC, identifier.LCCN:
		tr.numbers = append(tr.numbers, id)
	case identifier.ISBN:
		tr.isbns = append(tr.isbns, id.Value)
	case identifier.ISSN:
		tr.issns = append(tr.issns, id.Value)
	}
}

func (tr *Traits) addCancelledISBNs(f marc.Field) {
	for text := range f.Values("z") {
		if isbn, ok := identifier.ParseISBN(text); ok {
			tr.otherISBNs = append(tr.otherISBNs, isbn)
		}
	}
}

// addVolumeOfISBN reads which volume a record is of, if just one of its ISBNs names one.
func (tr *Traits) addVolumeOfISBN(r *marc.Record) {
	var named [][]int
	for f := range r.All("020") {
		_, qualifier, _ := strings.Cut(f.Get("a"), "(")
		if _, volumes := cutVolumes(numberedTerms(qualifier+" "+f.Text("q")), false); len(volumes) > 0 && f.Get("a") != "" {
			named = append(named, volumes)
		}
	}
	if named = slices.CompactFunc(named, slices.Equal); len(named) == 1 && tr.volumes == nil && tr.extent.volumes == 1 {
		tr.volumes = named[0]
	}
}

// addProductNumber keeps a publisher's or trade number by its digits, since its letters are given or left out at will.
func (tr *Traits) addProductNumber(f marc.Field) {
	text := f.Get("a")
	if f.Is("024") && f.Ind1 == '7' {
		if f.Get("2") == "doi" {
			tr.dois = append(tr.dois, strings.ToLower(text))
		}
		return
	}
	digits := strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return -1
		}
		return r
	}, text)
	if digits = strings.TrimLeft(digits, "0"); len(digits) >= 3 {
		tr.products = append(tr.products, product{digits, len(digits) >= 11 || f.Is("024") && f.Ind1 == '2', shown(text)})
	}
}

// A product is the number under which a score, recording or game is sold.
type product struct {
	digits    string
	isBarcode bool
	text      string
}

func compareRecordNumbers(a, b *Traits) observation {
	// Different numbers say little: WorldCat has many records for one edition.
	if a.SharesRecordNumber(b) {
		return observation{feature: recordNumberSame}
	}
	return observation{}
}

func compareISBNs(a, b *Traits) observation {
	switch {
	case shareAny(a.isbns, b.isbns), shareAny(a.dois, b.dois):
		return observation{feature: isbnSame}
	case shareAny(a.isbns, b.otherISBNs), shareAny(b.isbns, a.otherISBNs):
		return observation{feature: isbnCancelled}
	case len(a.isbns) == 0 || len(b.isbns) == 0 || a.carrier != b.carrier:
		return observation{}
	}
	return observation{isbnsDiffer, a.isbns[0], b.isbns[0]}
}

// compareISSNs is for serials alone: any other record has the ISSN of its series or host.
func compareISSNs(a, b *Traits) observation {
	switch {
	case !a.isSerial || !b.isSerial || len(a.issns) == 0 || len(b.issns) == 0:
		return observation{}
	case shareAny(a.issns, b.issns):
		return observation{feature: issnSame}
	case a.carrier != b.carrier:
		return observation{}
	}
	return observation{issnsDiffer, a.issns[0], b.issns[0]}
}

func compareProducts(a, b *Traits) (o observation) {
	for _, x := range a.products {
		for _, y := range b.products {
			short, long := x.digits, y.digits
			if len(short) > len(long) {
				short, long = long, short
			}
			if short == long || len(short) >= 5 && strings.Contains(long, short) {
				return observation{feature: productSame}
			}
			if x.isBarcode == y.isBarcode {
				o = observation{productsDiffer, x.text, y.text}
			}
		}
	}
	return o
}

// sellsMore reports whether a record has more numbers of one kind than another, as a set has than its volume.
func (tr *Traits) sellsMore(other *Traits) bool {
	count := func(products []product, isBarcode bool) (n int) {
		for _, p := range products {
			if p.isBarcode == isBarcode {
				n++
			}
		}
		return n
	}
	return count(tr.products, true) > max(1, count(other.products, true)) || count(tr.products, false) > max(1, count(other.products, false))
}

// SharesRecordNumber reports whether two records have one OCLC number or LCCN.
func (tr *Traits) SharesRecordNumber(other *Traits) bool {
	return shareAny(tr.numbers, other.numbers)
}
