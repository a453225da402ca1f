package overlay

import (
	"bufio"
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"sync"
)

//go:embed page.html
var pageFile string

var page = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"line": lineOf}).Parse(pageFile))
})

type pageReport struct {
	out   *bufio.Writer
	tally Tally
	err   error
}

// NewPageReport starts a report as one web page, which needs no other file and can be printed.
func NewPageReport(w io.Writer, title string) Report {
	r := &pageReport{out: bufio.NewWriter(w), tally: Tally{}}
	r.err = page().ExecuteTemplate(r.out, "start", title)
	return r
}

func (r *pageReport) Add(e Entry) error {
	r.tally[e.Outcome]++
	r.err = cmp.Or(r.err, page().ExecuteTemplate(r.out, "entry", e))
	return r.err
}

func (r *pageReport) Close() error {
	return cmp.Or(r.err, page().ExecuteTemplate(r.out, "end", r.tally.String()), r.out.Flush())
}
