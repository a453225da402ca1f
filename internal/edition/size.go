package edition

import (
	"slices"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// The limits of an edition, each far above real use.
const (
	// MaxFields is the most fields that a draft or a source record holds.
	MaxFields = 10_000
	// maxDraftSize leaves room, within what a reader takes for one record, for all that an export adds.
	maxDraftSize = 12 << 20
	// MaxSourceSize and maxSourceFields bound all its source records together, which every change compares.
	MaxSourceSize   = 64 << 20
	maxSourceFields = 100_000
)

// sizeOf is the most bytes that a field takes in any format that carries whole records.
func sizeOf(f marc.Field) int {
	const perField, perSubfield, perEscape = 80, 50, 7
	text := func(s string) int {
		size := len(s)
		for i := range len(s) {
			if s[i] < ' ' || strings.IndexByte(`<>&"'$\{}`, s[i]) >= 0 {
				size += perEscape
			}
		}
		return size
	}
	size := perField + text(f.Value)
	for _, s := range f.Subfields {
		size += perSubfield + text(s.Value)
	}
	return size
}

func (d Draft) size() (size int) {
	for _, e := range d.Entries {
		size += sizeOf(e.Field)
		for _, script := range e.Scripts {
			size += sizeOf(script)
		}
	}
	return size
}

// checkGrowth refuses a draft that has grown past a limit. One that was stored larger may still be worked on.
func (d Draft) checkGrowth(before Draft) error {
	if len(d.Entries) > MaxFields {
		return fault.New(fault.ErrTooLarge, "A record holds at most %d fields.", MaxFields)
	}
	if size := d.size(); size > maxDraftSize && size > before.size() {
		return fault.New(fault.ErrTooLarge, "The record would be larger than %d MB, and its export could not be read again. Shorten or remove some fields.", maxDraftSize>>20)
	}
	return nil
}

// CheckSources fails with [fault.ErrTooLarge] if records are more than an edition can compare.
func CheckSources(records []SourceRecord) error {
	fields, size := 0, 0
	for _, s := range records {
		if len(s.Record.Fields) > MaxFields {
			return fault.New(fault.ErrTooLarge, "%s has more than %d fields, which is the most that can be compared.", s.Label, MaxFields)
		}
		for _, f := range s.Record.Fields {
			fields, size = fields+1, size+sizeOf(f)
		}
	}
	if fields > maxSourceFields || size > MaxSourceSize {
		return fault.New(fault.ErrTooLarge, "The source records of an edition have at most %d fields and %d MB in all. Remove some first.", maxSourceFields, MaxSourceSize>>20)
	}
	return nil
}

// CheckOps fails with [fault.ErrTooLarge] if too many operations of one request each work on the whole record.
func CheckOps(ops []Op) error {
	const most = 10
	count := 0
	for _, op := range ops {
		if slices.Contains([]string{"propose", "upgrade", "recipe", "holdings", "text"}, op.Op) {
			count++
		}
	}
	if count > most {
		return fault.New(fault.ErrTooLarge, "A request may propose, apply a recipe, collect holdings or replace the text at most %d times. Send the rest in another.", most)
	}
	return nil
}
