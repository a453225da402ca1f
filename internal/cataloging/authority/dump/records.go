package dump

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"math"

	"github.com/marcgrid/marcgrid/internal/cataloging/authority"
	"github.com/marcgrid/marcgrid/internal/format"
)

// A file is rejected as not an authority file if it starts with this many records that
// give no heading, or this many bytes that hold no record.
const (
	maxUnusableRecords = 100
	maxUnusableBytes   = 1 << 20
)

// records reads MARC records. It holds back the errors before the first heading,
// so that a catalogue given by mistake gets one message and not one a record.
func (rd *reader) records(r io.Reader, name string) error {
	var held []error
	before := rd.found
	trial := &io.LimitedReader{R: r, N: maxUnusableBytes}
	for batch := range format.Batches(unlimitAfterFirst(trial, format.Split(trial, name, ""))) {
		for item := range batch.Items() {
			h, err := itemHeading(item)
			switch {
			case errors.Is(err, errLeftOut):
			case err == nil || rd.found > before:
				if err := rd.emitAfter(held, h, err); err != nil {
					return err
				}
				held = nil
			case len(held) == maxUnusableRecords:
				return otherKind(held[0])
			default:
				held = append(held, err)
			}
		}
		if batch.Err != nil && !errors.Is(batch.Err, format.ErrNoRecords) {
			return batch.Err
		}
	}
	if len(held) > 0 {
		return otherKind(held[0])
	}
	return nil
}

// unlimitAfterFirst removes the reader's byte limit as soon as the first record is found.
func unlimitAfterFirst(trial *io.LimitedReader, records iter.Seq2[format.Raw, error]) iter.Seq2[format.Raw, error] {
	return func(yield func(format.Raw, error) bool) {
		for raw, err := range records {
			if trial.N == 0 {
				return
			}
			if trial.N = math.MaxInt64; !yield(raw, err) {
				return
			}
		}
	}
}

func (rd *reader) emitAfter(held []error, h authority.Heading, fault error) error {
	for _, earlier := range held {
		if err := rd.emitAfter(nil, authority.Heading{}, earlier); err != nil {
			return err
		}
	}
	if fault != nil {
		fault = fmt.Errorf("%w; %w", fault, ErrSkipped)
	}
	return rd.emit(h, fault)
}

func otherKind(first error) error {
	return fmt.Errorf("%w; %w", first, ErrNoHeadings)
}

func itemHeading(item format.Item) (authority.Heading, error) {
	if item.Err != nil {
		return authority.Heading{}, item.Err
	}
	h, err := recordHeading(item.Record)
	if err != nil {
		return authority.Heading{}, fmt.Errorf("%v: %w", item.Place, err)
	}
	return h, nil
}
