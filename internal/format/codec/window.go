package codec

import (
	"bytes"
	"errors"
	"io"
	"strings"
)

const blockSize = 128 << 10

// A Window is the part of a stream that has been read but not yet taken. It is
// a string, so that records and their subfields can be slices of it that stay
// valid, on any goroutine, while reading goes on.
type Window struct {
	Text string

	r     io.Reader
	block []byte
	err   error
}

// NewWindow returns an empty window on r.
func NewWindow(r io.Reader) *Window {
	return &Window{r: r}
}

// WindowOn returns a window that holds the whole of text.
func WindowOn(text string) *Window {
	return &Window{Text: text, err: io.EOF}
}

// Grow reads more of the stream, and reports whether there was any. It at least
// doubles Text, so a caller that searches afresh each time does linear work.
func (w *Window) Grow() bool {
	if w.err != nil {
		return false
	}
	held := len(w.Text)
	if held >= MaxRecordSize {
		w.err = ErrTooLarge
		return false
	}
	if w.block == nil {
		w.block = make([]byte, blockFor(w.r))
	}
	var text strings.Builder
	want := min(held+max(held, blockSize), MaxRecordSize)
	for text.Len() < want && w.err == nil {
		n := w.fill(w.block[:min(len(w.block), want-max(text.Len(), held))])
		if text.Cap() == 0 {
			text.Grow(held + n)
			text.WriteString(w.Text)
		}
		text.Write(w.block[:n])
	}
	w.Text = text.String()
	return len(w.Text) > held
}

// blockFor spares one record in memory a whole block, which would take longer to clear than the record to read.
func blockFor(r io.Reader) int {
	if held, ok := r.(*bytes.Reader); ok {
		return min(held.Len()+1, blockSize)
	}
	return blockSize
}

// fill differs from io.ReadFull in that it tells the end of the stream from an
// io.ErrUnexpectedEOF of the reader's own, such as a broken upload gives.
func (w *Window) fill(block []byte) (filled int) {
	for filled < len(block) && w.err == nil {
		var n int
		n, w.err = w.r.Read(block[filled:])
		filled += n
	}
	return filled
}

// Need grows the window to n bytes, and reports whether the stream had that many.
func (w *Window) Need(n int) bool {
	for len(w.Text) < n {
		if !w.Grow() {
			return false
		}
	}
	return true
}

// Take removes the first n bytes from the window and returns them.
func (w *Window) Take(n int) string {
	taken := w.Text[:n]
	w.Text = w.Text[n:]
	return taken
}

// Read reads the rest of the stream, so that it can be passed through a decoder into a new window.
func (w *Window) Read(p []byte) (int, error) {
	if !w.Need(1) {
		return 0, w.err
	}
	return copy(p, w.Take(min(len(p), len(w.Text)))), nil
}

// Err returns what keeps the window from growing, unless that is the end of the stream.
func (w *Window) Err() error {
	if errors.Is(w.err, io.EOF) {
		return nil
	}
	return w.err
}
