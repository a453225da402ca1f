package format

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// Read yields the records of a file in order. The name is for messages.
//
// A record that cannot be read is an [Item] with Err set. An error from Read
// itself ends the file: it has no records ([ErrNoRecords], with what it seems
// to be instead), it is past a limit ([ErrLimit]), or r failed.
func Read(r io.Reader, name string) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		for raw, err := range Split(r, name) {
			if err != nil {
				yield(Item{}, err)
				return
			}
			if !yield(raw.Decode(), nil) {
				return
			}
		}
	}
}

// One returns the first record of a reply. It is an error if there is none
// ([ErrNoRecords]) or if that record cannot be read.
func One(data []byte, name string) (Item, error) {
	for item, err := range Read(bytes.NewReader(data), name) {
		if err == nil {
			err = item.Err
		}
		return item, err
	}
	return Item{}, fmt.Errorf("%s: %w", name, ErrNoRecords)
}

// A Raw is a record that has been found but not yet decoded.
type Raw struct {
	raw    codec.Raw
	reader *reader
	file   string
	number int
}

// Split is the cheap half of [Read], and ends with the same errors. The costly
// half, [Raw.Decode], may run later and on any goroutine.
func Split(r io.Reader, name string) iter.Seq2[Raw, error] {
	return func(yield func(Raw, error) bool) {
		file, err := open(r)
		if err != nil {
			yield(Raw{}, fmt.Errorf("%s: %w", name, err))
			return
		}
		// Each record is held back until the next, to take the faults that follow it.
		held := Raw{reader: file.reader, file: name, raw: codec.Raw{Faults: file.faults}}
		for raw, splitErr := range file.reader.split(file.window) {
			if err = splitErr; err != nil {
				break
			}
			if raw.Text != "" {
				if held.number > 0 {
					if !yield(held, nil) {
						return
					}
					held.raw.Faults = nil
				}
				held.raw.Text = raw.Text
				held.number++
			}
			for _, f := range raw.Faults {
				held.raw.Faults.Add(f.Cause, f.Detail)
			}
		}
		switch {
		case held.number > 0 && !yield(held, nil):
		case err != nil:
			yield(Raw{}, fmt.Errorf("%s: record %d: %w", name, held.number+1, err))
		case held.number == 0:
			yield(Raw{}, fmt.Errorf("%s: %w", name, noRecords(file.head)))
		}
	}
}

// Size returns the record's size in bytes.
func (r Raw) Size() int {
	return len(r.raw.Text)
}

// Decode reads the record.
func (r Raw) Decode() Item {
	item := Item{Original: []byte(r.raw.Text), Format: r.reader.format, Number: r.number}
	faults := slices.Clip(r.raw.Faults)
	record, err := r.reader.decode(r.raw.Text, &faults)
	place := Place{File: r.file, Number: r.number}
	if err == nil {
		place.ID = controlNumber(record)
		err = inspect(record, &faults)
	}
	if err != nil {
		item.Err = fmt.Errorf("%v: %w", place, err)
		return item
	}
	item.Record = record
	for _, f := range faults {
		item.Warnings = append(item.Warnings, Warning{place, f.Cause, f.Detail})
	}
	return item
}
