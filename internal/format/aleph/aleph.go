// Package aleph reads Aleph sequential, the export format of Ex Libris Aleph: a
// line for each field, headed by the record's number.
//
//	000000002 24510 L $$aWalden.
package aleph

import (
	"iter"
	"regexp"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// Where the parts of a line begin.
const (
	tagAt        = 10
	indicatorsAt = 13
	contentAt    = 18
)

var fieldLine = regexp.MustCompile(`(?:^|[\r\n\x{FEFF}])\d{9} \w{3}.. \w `)

// Recognize reports whether a file that starts with head is in this format.
func Recognize(head string) bool {
	return fieldLine.MatchString(head)
}

func isField(line string) bool {
	return len(line) >= contentAt-1 && line[tagAt-1] == ' ' && line[contentAt-3] == ' ' && strings.Trim(line[:tagAt-1], "0123456789") == ""
}

// Split yields the records of a stream. A new number begins one; so does a
// second leader, in files where all records have the same number.
func Split(w *codec.Window) iter.Seq2[codec.Raw, error] {
	var number string
	var hasLeader bool
	return codec.SplitLines(w, func(line string) bool {
		if !isField(line) {
			return false
		}
		tag := line[tagAt:indicatorsAt]
		begins := line[:tagAt] != number || hasLeader && (tag == marc.LeaderTag || tag == "FMT")
		number, hasLeader = line[:tagAt], tag == marc.LeaderTag || hasLeader && !begins
		return begins
	})
}

// Decode reads one record as [Split] gives it.
func Decode(raw string, faults *codec.Faults) (*marc.Record, error) {
	if strings.Count(raw, "$$") > codec.MaxSubfields {
		return nil, codec.ErrTooMany
	}
	r := &marc.Record{}
	for line := range codec.Lines(charset.Undeclared(raw, faults)) {
		if !isField(line) {
			faults.Add("a line without a record number was kept in a field 999", codec.Printable(line))
			r.Add(marc.Data("999", marc.Blank, marc.Blank, marc.Sub("a", line)))
			continue
		}
		tag, content := line[tagAt:indicatorsAt], line[min(contentAt, len(line)):]
		switch content = codec.TrimPadding(tag, content); {
		case tag == marc.LeaderTag:
			r.Leader = strings.ReplaceAll(content, "^", " ")
		case !strings.HasPrefix(content, "$$") && (marc.IsControlTag(tag) || tag[0] > '9'):
			r.Add(marc.Control(tag, strings.ReplaceAll(content, "^", " ")))
		default:
			r.Add(dataField(tag, line[indicatorsAt:indicatorsAt+2], content, faults))
		}
	}
	charset.RepairRecord(r, faults)
	return r, nil
}

func dataField(tag, indicators, content string, faults *codec.Faults) marc.Field {
	head, rest, coded := strings.Cut(content, "$$")
	f := codec.StartField(tag, indicators+head, faults)
	for coded {
		head, rest, coded = strings.Cut(rest, "$$")
		// Of three dollar signs the first is a price's, which ends the value.
		for coded && strings.HasPrefix(rest, "$") && !strings.HasPrefix(rest, "$$") {
			head, rest = head+"$", rest[1:]
		}
		codec.AddCoded(&f, head, faults)
	}
	return f
}
