package codec

import (
	"cmp"
	"io"
)

// A File takes records that are already encoded, and writes what its format puts
// around them. It is not whole until it is closed. Closing leaves the stream open.
type File interface {
	Add(record []byte) error
	Close() error
}

// AddAll adds records that follow each other in data, given where each ends. If
// nothing goes between them they are written at once, which spares copying them.
func AddAll(f File, data []byte, ends []int) error {
	if frame, ok := f.(*framed); ok && frame.Separator == "" && len(ends) > 0 {
		return f.Add(data)
	}
	start := 0
	for _, end := range ends {
		if err := f.Add(data[start:end]); err != nil {
			return err
		}
		start = end
	}
	return nil
}

// A Frame is the text before, between and after the records of a file.
type Frame struct {
	Header, Separator, Footer string
}

// Open begins a file. Nothing is written until a record is added or the file is closed.
func (f Frame) Open(out io.Writer) File {
	return &framed{Frame: f, out: out}
}

type framed struct {
	Frame
	out   io.Writer
	begun bool
}

func (f *framed) Add(record []byte) error {
	before := f.Separator
	if !f.begun {
		before, f.begun = f.Header, true
	}
	if _, err := io.WriteString(f.out, before); err != nil {
		return err
	}
	_, err := f.out.Write(record)
	return err
}

func (f *framed) Close() (err error) {
	if !f.begun {
		_, err = io.WriteString(f.out, f.Header)
	}
	_, footerErr := io.WriteString(f.out, f.Footer)
	return cmp.Or(err, footerErr)
}
