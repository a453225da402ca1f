package finalize

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/wordlist"
)

// linkFormats puts the numbers of the edition's other formats in 776, one field for each carrier.
func (fs *fields) linkFormats(issue Issue) {
	if len(issue.kin.formats) == 0 {
		return
	}
	unfit := fs.numbers("az")
	for _, s := range issue.kin.formats {
		unfit = append(unfit, cancelledBy(s.Record)...)
	}
	for _, s := range issue.kin.formats {
		numbers := slices.DeleteFunc(linkable(s.numbers), func(number string) bool { return slices.Contains(unfit, number) })
		if len(numbers) == 0 {
			continue
		}
		at := fs.linkTo(s)
		if at < 0 {
			at = len(*fs)
			fs.add(linkFor(s.Record))
		}
		link := &(*fs)[at].Field
		for _, number := range numbers {
			if !slices.Contains(linkedBy(*link), number) {
				link.Add("w", number)
			}
		}
	}
}

var carriers = wordlist.Named("linked-carriers")

// linkTo returns the place of the 776 that names a source or else its carrier, or -1.
func (fs fields) linkTo(s source) int {
	ids := identifier.Of(s.Record)
	names := func(f Field) bool {
		isbn, _ := identifier.ISBN.Parse(f.Field.Get("z"))
		issn, _ := identifier.ISSN.Parse(f.Field.Get("x"))
		return slices.Contains(ids, isbn) || slices.Contains(ids, issn) ||
			slices.ContainsFunc(linkedBy(f.Field), func(w string) bool { return slices.Contains(s.numbers, w) })
	}
	hasCarrier := func(f Field) bool {
		carrier, _ := carriers.Find(f.Field.Text("ichn"))
		return marc21.Carrier(carrier) == marc21.CarrierOf(s.Record)
	}
	for _, fits := range []func(Field) bool{names, hasCarrier} {
		if at := slices.IndexFunc(fs, func(f Field) bool { return f.Field.Tag == "776" && fits(f) }); at >= 0 {
			return at
		}
	}
	return -1
}

func linkedBy(link marc.Field) (numbers []string) {
	for w := range link.Values("w") {
		numbers = append(numbers, identifier.SystemNumber(w))
	}
	return numbers
}

var versions = map[marc21.Carrier]string{marc21.Original: "Print version:", marc21.Online: "Online version:", marc21.Microform: "Microform version:"}

// linkFor makes a 776 that names a record by its main entry and title proper.
func linkFor(r *marc.Record) marc.Field {
	carrier := marc21.CarrierOf(r)
	version := versions[carrier]
	if carrier == marc21.Original && strings.ContainsAny(r.LeaderAt(6, 6), "gijkmopr") { // never printed
		version = "Original version:"
	}
	entry := r.First("100").Text("abcdq") + r.First("110").Text("abcdn") + r.First("111").Text("acden")
	title := r.First("245").Get("a")
	for _, mark := range []string{" : ", " / ", " = "} { // a brief record has it all in $a
		title, _, _ = strings.Cut(title, mark)
	}
	if part := marc21.PartTitle(r.First("245")); part != "" {
		title = marc21.WithStop(marc21.TrimSeparator(title)) + " " + part
	}
	return marc.Data("776", '0', '8', marc.Sub("i", version),
		marc.Sub("a", marc21.WithStop(marc21.TrimSeparator(entry))), marc.Sub("t", marc21.Unpunctuated(title)))
}
