package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
)

// showProgress starts a bar for the reading of files, where it is not in the way.
func (in *input) showProgress(names []string) {
	if !isTerminal(in.stderr) || isTerminal(in.stdout) && in.output == "" && !in.loading {
		return
	}
	in.bar = in.progressBar(sizeOf(names), true)
}

// sizeOf returns the bytes in some files, or -1, for which a bar shows a spinner, if that cannot be known.
func sizeOf(names []string) (total int64) {
	for _, name := range names {
		info, err := os.Stat(name)
		if err != nil || !info.Mode().IsRegular() {
			return -1
		}
		total += info.Size()
	}
	return total
}

// countingProgress returns a function that shows how far the work after the reading is, if the reading had a bar.
func (in *input) countingProgress() func(done, all int) {
	isBegun := false
	return func(done, all int) {
		if in.bar == nil {
			return
		}
		if !isBegun {
			_ = in.bar.Clear() // a bar that cannot be drawn does no harm
			in.bar, isBegun = in.progressBar(int64(all), false), true
		}
		_ = in.bar.Set(done)
	}
}

// progressBar returns a bar that shows only on a terminal.
func (p *program) progressBar(total int64, ofBytes bool) *progressbar.ProgressBar {
	return progressbar.NewOptions64(total, progressbar.OptionSetWriter(p.stderr), progressbar.OptionShowBytes(ofBytes), progressbar.OptionSetVisibility(isTerminal(p.stderr)),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(), progressbar.OptionFullWidth())
}

// counted moves the bar, if there is one, as r is read.
func (in *input) counted(r io.Reader) io.Reader {
	if in.bar == nil {
		return r
	}
	return io.TeeReader(r, in.bar)
}
