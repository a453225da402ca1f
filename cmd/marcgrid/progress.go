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
	var total int64
	for _, name := range names {
		info, err := os.Stat(name)
		if err != nil || !info.Mode().IsRegular() {
			total = -1 // which shows a spinner
			break
		}
		total += info.Size()
	}
	in.bar = in.progressBar(total, true)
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
