package finalize

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
)

func (fs *fields) setLinks(issue Issue) {
	if links := fs.renumberLinks(); issue.Provenance {
		fs.addProvenance(issue, links)
	}
}

// takesLinks reports whether a field's $8 is a link. In holdings it is a sequence, and in
// local fields whatever the system likes: Alma's AVA has the number of its holdings record there.
func takesLinks(f marc.Field) bool {
	return f.Is("856") || f.Tag < "900" && !f.Is("85X", "86X", "87X")
}

// renumberLinks numbers the links of $8 afresh, as those of different sources
// collide, and returns how many there are.
func (fs *fields) renumberLinks() int {
	numbers := map[[2]string]int{}
	for _, f := range *fs {
		for i, s := range f.Field.Subfields {
			rest := strings.TrimLeft(s.Value, "0123456789")
			if s.Code != "8" || rest == s.Value || !takesLinks(f.Field) {
				continue
			}
			link := [2]string{f.Source, strings.TrimSuffix(s.Value, rest)}
			if numbers[link] == 0 {
				numbers[link] = len(numbers) + 1
			}
			f.Field.Subfields[i].Value = strconv.Itoa(numbers[link]) + rest
		}
	}
	return len(numbers)
}

// addProvenance ties each data field that came from a source to an 883 that names
// it. Fields that came the same way share one. links is the last number in use.
func (fs *fields) addProvenance(issue Issue, links int) {
	type way struct {
		source     string
		confidence float64
		altered    bool
	}
	linkOf := map[way]string{}
	for i, f := range *fs {
		if f.Source == "" || f.Field.IsControl() || f.Field.Is("883") || !takesLinks(f.Field) {
			continue
		}
		w := way{f.Source, f.Confidence, f.Altered && f.Confidence == 0}
		if linkOf[w] == "" {
			linkOf[w] = strconv.Itoa(links+len(linkOf)+1) + `\p`
			fs.add(provenanceOf(f, linkOf[w], issue))
		}
		(*fs)[i].Field.Subfields = slices.Insert(f.Field.Subfields, 0, marc.Sub("8", linkOf[w]))
	}
}

func provenanceOf(f Field, link string, issue Issue) marc.Field {
	method, process, confidence := '2', "marcgrid: chosen", ""
	if f.Confidence > 0 {
		method, process, confidence = '0', "marcgrid: proposed", strconv.FormatFloat(f.Confidence, 'f', -1, 64)
	} else if f.Altered {
		method, process = '1', "marcgrid: accepted as adapted"
	}
	var number, address string
	for _, s := range issue.Sources {
		if s.ID == f.Source {
			process, number, address = process+" from "+s.Label, cmp.Or(linkable(numbersOf(&s))...), s.Link
		}
	}
	return marc.Data("883", method, marc.Blank, marc.Sub("8", link), marc.Sub("a", process), marc.Sub("c", confidence),
		marc.Sub("d", issue.Changed.UTC().Format("20060102")), marc.Sub("q", issue.Institution.Code), marc.Sub("u", address), marc.Sub("w", number))
}
