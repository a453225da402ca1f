package format

import (
	"io"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
)

// headSize is how much of a file its format is told from.
const headSize = 64 << 10

// A file is a stream whose format is known.
type file struct {
	window *codec.Window
	head   string
	reader *reader
	faults codec.Faults
}

func open(r io.Reader) (*file, error) {
	f := &file{}
	f.start(r)
	if wide := charset.Wide(f.head); wide != nil {
		f.start(wide.NewDecoder().Reader(f.window))
		f.faults.Add("the file was converted from UTF-16 or UTF-32", "")
	}
	if container(f.head) == "" {
		for i := range readers {
			if f.reader = &readers[i]; f.reader.recognize(f.head) {
				return f, nil
			}
		}
	}
	if err := f.window.Err(); err != nil {
		return nil, err
	}
	return nil, noRecords(f.head)
}

func (f *file) start(r io.Reader) {
	f.window = codec.NewWindow(r)
	f.window.Need(headSize)
	f.head = f.window.Text[:min(headSize, len(f.window.Text))]
}
