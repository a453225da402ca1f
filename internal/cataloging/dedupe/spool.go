package dedupe

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"sync/atomic"

	"github.com/marcgrid/marcgrid/internal/marc"
)

// A spool keeps records in a temporary file, since a catalogue may not fit in memory. After flush it may be read on many goroutines.
type spool struct {
	file *os.File
	out  *bufio.Writer
	// ends has the offset at which each record ends, after a first 0.
	ends []int64
	// failure is the first error of a read. Such a read gives an empty record, so look before using any result.
	failure atomic.Pointer[error]
}

func newSpool() (*spool, error) {
	file, err := os.CreateTemp("", "marcgrid-records-")
	if err != nil {
		return nil, spoolError(err)
	}
	// Where the system allows this for an open file, not even a kill leaves it behind.
	_ = os.Remove(file.Name())
	return &spool{file: file, out: bufio.NewWriterSize(file, 1<<20), ends: []int64{0}}, nil
}

func spoolError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("keep the records in a temporary file (TMPDIR names its folder): %w", err)
}

func (s *spool) add(p marc.Packed) error {
	s.ends = append(s.ends, s.ends[len(s.ends)-1]+int64(len(p)))
	_, err := s.out.WriteString(string(p))
	return spoolError(err)
}

func (s *spool) flush() error { return spoolError(s.out.Flush()) }

func (s *spool) record(i int) *marc.Record {
	data := make([]byte, s.ends[i+1]-s.ends[i])
	if _, err := s.file.ReadAt(data, s.ends[i]); err != nil {
		s.failure.CompareAndSwap(nil, &err)
		return &marc.Record{}
	}
	return marc.Packed(data).Unpack()
}

func (s *spool) err() error {
	if failure := s.failure.Load(); failure != nil {
		return spoolError(*failure)
	}
	return nil
}

func (s *spool) close() error {
	err := s.file.Close()
	if removal := os.Remove(s.file.Name()); !errors.Is(removal, os.ErrNotExist) {
		err = errors.Join(err, removal)
	}
	return err
}
