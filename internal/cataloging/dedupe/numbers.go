package dedupe

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// addNumbers gives the master in 035 each number of a member that it lacks.
func (j Joiner) addNumbers(master *marc.Record, m Member) {
	own := identifier.OwnNumber(m.Record)
	if j.isShared(m) {
		own = strings.TrimSpace(m.ID())
	}
	numbers := []marc.Subfield{marc.Sub("a", m.issued(own))}
	if number := m.System.Number(m.Record); number != strings.TrimSpace(m.ID()) {
		numbers = append(numbers, marc.Sub("a", m.issued(number)))
	}
	for f := range m.Record.All("035") {
		numbers = append(numbers, f.Without("68").Subfields...)
	}
	for _, number := range numbers {
		addNumber(master, number)
	}
}

// issued puts the name of its file before a number that does not say whose it is.
func (m Member) issued(number string) string {
	if number == "" || strings.HasPrefix(number, "(") {
		return number
	}
	return "(" + m.code() + ")" + number
}

// addNumber keeps one OCLC number in $a, since a catalogue matches on it.
func addNumber(r *marc.Record, number marc.Subfield) {
	wanted, hasOCLC := identifier.SystemNumber(number.Value), false
	for f := range r.All("035") {
		for _, s := range f.Subfields {
			if identifier.SystemNumber(s.Value) == wanted {
				return
			}
			_, isOCLC := identifier.InSystemNumber(s.Value)
			hasOCLC = hasOCLC || isOCLC && s.Code == "a"
		}
	}
	if _, isOCLC := identifier.InSystemNumber(wanted); isOCLC && hasOCLC {
		number.Code = "z"
	}
	if strings.TrimSpace(wanted) == "" {
		return
	}
	at := slices.IndexFunc(r.Fields, func(f marc.Field) bool { return marc.CompareRanks(f.Tag, "035") > 0 })
	if at < 0 {
		at = len(r.Fields)
	}
	r.Fields = slices.Insert(r.Fields, at, marc.Data("035", marc.Blank, marc.Blank, number))
}

// renumbered puts the name of the base's file before a master's 001, so that no loader takes two masters for one.
func renumbered(master *marc.Record, base Member) *marc.Record {
	r, number := master.Clone(), strings.TrimSpace(base.ID())
	r.Fields[slices.IndexFunc(r.Fields, func(f marc.Field) bool { return f.Tag == "001" })].Value = base.code() + "-" + number
	addNumber(r, marc.Sub("a", base.issued(identifier.OwnNumber(base.Record))))
	return r
}
