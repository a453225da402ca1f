// Package archive opens gzip and zip files, within limits on how far they expand.
package archive

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// Limits on archives. Real records shrink to between a fifth and a fiftieth.
const (
	// MaxRatio is how many times its own size an archive may expand, once it is past FreeSize.
	MaxRatio = 200
	FreeSize = 64 << 20
	// MaxNesting is how many archives may be within each other.
	MaxNesting = 3
	// MaxMembers is how many files they may hold in all: one for each record of a large catalogue.
	MaxMembers = 1_000_000
)

// The error for each limit.
var (
	ErrExpands = fmt.Errorf("%w: the archive expands to more than %d times its size", codec.ErrLimit, MaxRatio)
	ErrNested  = fmt.Errorf("%w: more than %d archives within each other", codec.ErrLimit, MaxNesting)
	ErrMembers = fmt.Errorf("%w: more than %d files in an archive", codec.ErrLimit, MaxMembers)
)

// A Member is a file in an archive. It can be read until the next is asked for.
type Member struct {
	// Name is empty for the content of a gzip file.
	Name string
	io.Reader
}

// A Meter counts a file's bytes and all that its archives, however nested, expand to.
type Meter struct {
	// Spend, if set, is told of the bytes as they are unpacked, and may end the reading.
	Spend func(n int) error

	file     io.Reader
	members  int
	packed   int64
	expanded int64
}

// NewMeter returns a reader of r that can open the archives in it.
func NewMeter(r io.Reader) *Meter {
	return &Meter{file: r}
}

func (m *Meter) Read(p []byte) (int, error) {
	n, err := m.file.Read(p)
	m.packed += int64(n)
	return n, err
}

type expanding struct {
	r     io.Reader
	meter *Meter
}

func (e expanding) Read(p []byte) (int, error) {
	if e.meter.expanded > FreeSize+MaxRatio*e.meter.packed {
		return 0, ErrExpands
	}
	n, err := e.r.Read(p)
	e.meter.expanded += int64(n)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, codec.ErrLimit) {
		err = damaged(err)
	}
	if refusal := e.meter.spend(n); refusal != nil {
		return 0, refusal
	}
	return n, err
}

func (m *Meter) spend(n int) error {
	if m.Spend == nil {
		return nil
	}
	return m.Spend(n)
}

func damaged(err error) error {
	return fmt.Errorf("the archive is damaged or cut off (%w); get it again", err)
}

// Recognize reports whether a file that starts with head is an archive. Office
// documents are zip files too, but hold no records.
func Recognize(head string) bool {
	return isGzip(head) || strings.HasPrefix(head, "PK\x03\x04") &&
		!strings.Contains(head, "[Content_Types].xml") && !strings.Contains(head, "xl/worksheets/") && !strings.Contains(head, "vnd.oasis.opendocument")
}

func isGzip(head string) bool {
	return strings.HasPrefix(head, "\x1F\x8B")
}

// Members yields the files of an archive, given its head and a reader of all of it.
func (m *Meter) Members(head string, r io.Reader) iter.Seq2[Member, error] {
	return func(yield func(Member, error) bool) {
		var err error
		if isGzip(head) {
			var content *gzip.Reader
			if content, err = gzip.NewReader(r); err == nil {
				yield(Member{Reader: expanding{content, m}}, nil)
				return
			}
			err = damaged(err)
		} else {
			err = m.unzip(r, yield)
		}
		if err != nil {
			yield(Member{}, err)
		}
	}
}

// unzip goes by way of a temporary file, as a zip file's directory is at its end.
func (m *Meter) unzip(r io.Reader, yield func(Member, error) bool) error {
	spool, err := os.CreateTemp("", "marcgrid-*.zip")
	if err != nil {
		return err
	}
	defer os.Remove(spool.Name())
	defer spool.Close()
	size, err := io.Copy(spool, r)
	if err != nil {
		return err
	}
	files, err := zip.NewReader(spool, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // names are only shown
		return damaged(err)
	}
	if m.members += len(files.File); m.members > MaxMembers {
		return ErrMembers
	}
	// An empty member takes work too.
	const perMember = 2000
	if err := m.spend(perMember * len(files.File)); err != nil {
		return err
	}
	for _, file := range files.File {
		if file.FileInfo().IsDir() || strings.HasPrefix(path.Base(file.Name), ".") {
			continue
		}
		if encrypted := file.Flags&1 != 0; encrypted {
			return errors.New("the archive needs a password; unpack it and give the files inside")
		}
		content, err := file.Open()
		if err != nil {
			return damaged(err)
		}
		more := yield(Member{Name: codec.Printable(path.Base(file.Name)), Reader: expanding{content, m}}, nil)
		if content.Close(); !more {
			break
		}
	}
	return nil
}
