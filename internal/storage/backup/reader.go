package backup

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"

	"github.com/klauspost/compress/zstd"
)

// What can be wrong with a file.
var (
	ErrNotBackup = errors.New(`this is not a marcgrid backup; give a file that "marcgrid backup" wrote`)
	ErrCutOff    = errors.New("the backup is cut off; copy it again, or use another")
	ErrDamaged   = errors.New("the backup is damaged or was altered; copy it again, or use another")
	ErrNewer     = errors.New("the backup needs a newer marcgrid")
)

// Bounds on the memory that a file can ask for.
const (
	maxManifest = 1 << 20
	maxWindow   = 64 << 20
)

// Check reads a whole backup and verifies its checksums. It needs no database.
func Check(in io.Reader) (Summary, error) {
	r, m, err := newReader(in)
	if err != nil {
		return Summary{}, err
	}
	summary := m.summary()
	for _, t := range m.Tables {
		rows := r.next()
		if err := rows.skip(); err != nil {
			return Summary{}, err
		}
		summary.Rows[t.Name] = rows.lines
	}
	return summary, r.end()
}

// IsNotBackup reports whether a file holds something other than a backup, whole or not.
func IsNotBackup(in io.Reader) bool {
	_, _, err := newReader(in)
	return errors.Is(err, ErrNotBackup)
}

// A reader gives the sections of a file, each of which must be read to its end.
type reader struct {
	in  *bufio.Reader
	sum hash.Hash
}

func newReader(in io.Reader) (r *reader, m manifest, err error) {
	// Without concurrency the decoder has no goroutine, and needs no closing.
	text, err := zstd.NewReader(in, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	if err != nil {
		return nil, m, err
	}
	r = &reader{in: bufio.NewReaderSize(text, 64<<10), sum: sha256.New()}
	switch start, err := r.in.Peek(len(signature)); {
	case errors.Is(err, zstd.ErrMagicMismatch), errors.Is(err, io.EOF), err == nil && string(start) != signature:
		return nil, m, ErrNotBackup
	case err != nil:
		return nil, m, explain(err)
	}
	head := bufio.NewReader(io.LimitReader(r.next(), maxManifest))
	var format int
	if _, err := fmt.Fscanf(head, signature+"%d\n", &format); err != nil {
		return nil, m, explain(err)
	}
	if format > formatVersion {
		return nil, m, fmt.Errorf("%w: it has format %d, and this one reads up to %d", ErrNewer, format, formatVersion)
	}
	data, err := io.ReadAll(head)
	if err != nil {
		return nil, m, err
	}
	if json.Unmarshal(data, &m) != nil || m.Schema.Tables < 1 || m.Schema.Queue < 1 {
		return nil, m, ErrDamaged
	}
	return r, m, nil
}

// explain says what a failure to read means for the file.
func explain(err error) error {
	if _, ofDisk := errors.AsType[*fs.PathError](err); ofDisk {
		return err
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, ErrCutOff) {
		return ErrCutOff
	}
	return ErrDamaged
}

func (r *reader) next() *section { return &section{reader: r} }

// end checks that nothing follows the last section.
func (r *reader) end() error {
	switch _, err := r.in.ReadByte(); {
	case err == nil:
		return ErrDamaged
	case !errors.Is(err, io.EOF):
		return explain(err)
	}
	return nil
}

// A section is the text up to a checksum line. It ends in io.EOF only if the checksum is right.
type section struct {
	*reader
	lines   int64
	unread  []byte
	midLine bool
	err     error
}

func (s *section) Read(p []byte) (n int, err error) {
	for n < len(p) && s.err == nil {
		if len(s.unread) == 0 {
			s.unread, s.err = s.piece()
		}
		copied := copy(p[n:], s.unread)
		s.unread, n = s.unread[copied:], n+copied
	}
	if n > 0 {
		return n, nil
	}
	return 0, s.err
}

// piece returns the next line, or as much of it as the buffer holds.
func (s *section) piece() ([]byte, error) {
	line, err := s.in.ReadSlice('\n')
	if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
		return nil, explain(err)
	}
	if !s.midLine && bytes.HasPrefix(line, []byte(checksumMark)) {
		if !bytes.Equal(line, checksumLine(s.sum)) {
			return nil, ErrDamaged
		}
		return nil, io.EOF
	}
	if s.midLine = err != nil; !s.midLine {
		s.lines++
	}
	s.sum.Write(line)
	return line, nil
}

// skip reads what is left, and so verifies the checksum.
func (s *section) skip() error {
	_, err := io.Copy(io.Discard, s)
	return err
}
