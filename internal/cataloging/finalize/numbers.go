package finalize

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// numberIn returns the number of an 035 in its usual spelling, or "" for any other field.
func numberIn(f *Field) string {
	if f.Field.Tag != "035" {
		return ""
	}
	return identifier.SystemNumber(f.Field.Get("a"))
}

// isOCLC takes a number in its usual spelling.
func isOCLC(number string) bool {
	_, ok := identifier.InSystemNumber(number)
	return ok
}

// numbers returns the numbers in some subfields of 035.
func (fs fields) numbers(codes string) (numbers []string) {
	for i := range fs {
		if fs[i].Field.Tag == "035" {
			for value := range fs[i].Field.Values(codes) {
				numbers = append(numbers, identifier.SystemNumber(value))
			}
		}
	}
	return numbers
}

// dropStrayNumbers lets no other record's number stay in 035 unless a person
// typed it: a catalogue would overlay the wrong book with it.
func (fs *fields) dropStrayNumbers(issue Issue) {
	var have []string
	*fs = slices.DeleteFunc(*fs, func(f Field) bool {
		if f.Field.Tag != "035" {
			return false
		}
		number := numberIn(&f)
		isForeign := anyHas(issue.kin.others, number) || slices.ContainsFunc(issue.kin.others, func(s source) bool { return s.ID == f.Source })
		if !f.Typed && isForeign && !anyHas(issue.kin.same, number) || slices.Contains(have, number) && len(f.Field.Subfields) == 1 {
			return true
		}
		have = appendNew(have, number)
		return false
	})
}

// addNumbers puts the other numbers of the edition's records in 035.
func (fs *fields) addNumbers(issue Issue) {
	have := fs.numbers("az")
	for _, s := range issue.kin.same {
		for _, number := range s.numbers {
			if !isOCLC(number) && !slices.Contains(have, number) {
				have = append(have, number)
				fs.add(marc.Plain("035", number))
			}
		}
	}
}

// setOCLCNumber leaves one OCLC number in 035 $a, since a catalogue matches on it, and
// puts the rest in $z. A number that a person typed stays where it is.
func (fs *fields) setOCLCNumber(issue Issue) {
	draft := fs.record("019", "035")
	numbers, cancelled := fs.numbers("a"), cancelledBy(draft)
	for _, s := range issue.kin.same {
		numbers, cancelled = appendNew(numbers, s.numbers...), appendNew(cancelled, cancelledBy(s.Record)...)
	}
	numbers = slices.DeleteFunc(numbers, func(number string) bool { return !isOCLC(number) })
	var current string
	if at := slices.IndexFunc(*fs, func(f Field) bool { return f.Typed && isOCLC(numberIn(&f)) }); at >= 0 {
		current = numberIn(&(*fs)[at])
	} else if at := slices.IndexFunc(numbers, func(number string) bool { return !slices.Contains(cancelled, number) }); at >= 0 {
		current = numbers[at]
	}

	// What the draft's 019 holds need not be said again, unless it has to leave $a.
	rest := slices.DeleteFunc(appendNew(numbers, cancelled...), func(number string) bool { return slices.Contains(mergedInto(draft), number) })
	holder, kept := -1, (*fs)[:0]
	for _, f := range *fs {
		switch number := numberIn(&f); {
		case number == current && number != "" && holder < 0:
			holder = len(kept)
		case isOCLC(number) && !f.Typed:
			rest = appendNew(rest, number)
			for former := range f.Field.Values("z") {
				rest = appendNew(rest, identifier.SystemNumber(former))
			}
			continue
		}
		kept = append(kept, f)
	}
	*fs = kept
	have := append(fs.numbers("az"), current)
	rest = slices.DeleteFunc(rest, func(number string) bool { return slices.Contains(have, number) })
	if holder < 0 && current == "" && len(rest) == 0 {
		return
	}
	if holder < 0 {
		holder = len(*fs)
		fs.add(marc.Data("035", marc.Blank, marc.Blank, marc.Sub("a", current)))
	}
	slices.SortFunc(rest, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	for _, number := range rest {
		(*fs)[holder].Field.Add("z", number)
	}
}

// mergedInto returns the OCLC numbers of a record's 019 and 035 $z.
func mergedInto(r *marc.Record) []string {
	numbers := identifier.MergedOCLC(r)
	for i, number := range numbers {
		numbers[i] = identifier.ID{Kind: identifier.OCLC, Value: number}.ControlNumber()
	}
	return numbers
}

// cancelledBy returns the OCLC numbers that a record gives as cancelled. Some systems
// repeat the current number in $z, so a record never cancels the only one in its 035 $a.
func cancelledBy(r *marc.Record) []string {
	cancelled := mergedInto(r)
	if len(cancelled) == 0 {
		return nil
	}
	var own []string
	for f := range r.All("035") {
		if number := identifier.SystemNumber(f.Get("a")); isOCLC(number) {
			own = appendNew(own, number)
		}
	}
	return slices.DeleteFunc(cancelled, func(number string) bool { return len(own) == 1 && own[0] == number })
}
