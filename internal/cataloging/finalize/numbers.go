package finalize

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/grid"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
)

// setNumbers puts the numbers of the records of this very edition in 035, and
// those of its other formats in 776. No other record's number stays in 035
// unless a person typed it: a catalogue would overlay the wrong book with it.
func (fs *fields) setNumbers(sources []grid.Column) {
	var ours, others, foreign []string
	for _, s := range sources {
		if s.Verdict == match.Same && !s.Aside {
			ours = append(ours, numbersOf(s)...)
		} else {
			others, foreign = append(others, numbersOf(s)...), append(foreign, s.ID)
		}
	}
	have := map[string]bool{}
	*fs = slices.DeleteFunc(*fs, func(f Field) bool {
		if f.Field.Tag != "035" {
			return false
		}
		number := identifier.SystemNumber(f.Field.Get("a"))
		stray := !f.Typed && !slices.Contains(ours, number) && (slices.Contains(others, number) || slices.Contains(foreign, f.Source))
		twice := have[number] && len(f.Field.Subfields) == 1
		have[number] = !stray
		return stray || twice
	})
	for _, number := range ours {
		if !have[number] {
			have[number] = true
			fs.add(marc.Plain("035", number))
		}
	}
	for _, s := range sources {
		if s.Verdict == match.OtherFormat && !s.Aside {
			fs.linkTo(s, slices.DeleteFunc(numbersOf(s), func(number string) bool { return have[number] }))
		}
	}
}

// judged returns the sources with their verdicts on the draft. These differ from
// the verdicts on the edition once the draft has been made over into another carrier.
func (fs fields) judged(leader string, sources []grid.Column) []grid.Column {
	carrier := marc21.CarrierOf(&marc.Record{Leader: leader, Fields: []marc.Field{fs.first("008"), fs.first("245"), fs.first("300"), fs.first("338")}})
	alike := func(s grid.Column) bool { return marc21.CarrierOf(s.Record) == carrier }
	if carrier == marc21.Original || slices.ContainsFunc(sources, func(s grid.Column) bool { return s.Verdict == match.Same && alike(s) }) {
		return sources
	}
	sources = slices.Clone(sources)
	for i, s := range sources {
		if s.Verdict == match.Same {
			sources[i].Verdict = match.OtherFormat
		} else if s.Verdict == match.OtherFormat && alike(s) {
			sources[i].Verdict = match.Same
		}
	}
	return sources
}

var versions = map[marc21.Carrier]string{marc21.Original: "Print version:", marc21.Online: "Online version:", marc21.Microform: "Microform version:"}

// linkTo puts numbers in the 776 for a source's carrier, which it adds if need be.
func (fs *fields) linkTo(s grid.Column, numbers []string) {
	if len(numbers) == 0 {
		return
	}
	version := versions[marc21.CarrierOf(s.Record)]
	at := slices.IndexFunc(*fs, func(f Field) bool { return f.Field.Tag == "776" && strings.HasPrefix(f.Field.Get("i"), version[:5]) })
	if at < 0 {
		at = len(*fs)
		fs.add(marc.Data("776", '0', '8', marc.Sub("i", version), marc.Sub("t", s.Record.Title())))
	}
	link := &(*fs)[at].Field
	for _, number := range numbers {
		if !slices.ContainsFunc(slices.Collect(link.Values("w")), func(w string) bool { return identifier.SystemNumber(w) == number }) {
			link.Add("w", number)
		}
	}
}

// numbersOf returns a source's control numbers in the form "(code)number". Its
// 001 counts only beside one 003, since otherwise nobody knows whose number it is.
func numbersOf(s grid.Column) []string {
	var numbers []string
	add := func(number string) {
		if number != "" && !slices.Contains(numbers, number) {
			numbers = append(numbers, number)
		}
	}
	number, issuer := slices.Collect(s.Record.All("001")), slices.Collect(s.Record.All("003"))
	if len(number) == 1 && len(issuer) == 1 {
		if n, code := strings.TrimSpace(number[0].Value), strings.TrimSpace(issuer[0].Value); n != "" && code != "" {
			add(identifier.SystemNumber("(" + code + ")" + n))
		}
	}
	for _, id := range append(identifier.Of(s.Record), s.Identifiers...) {
		add(id.ControlNumber())
	}
	return numbers
}
