package dedupe

import (
	"encoding/csv"
	"fmt"
	"io"
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
	"github.com/marcgrid/marcgrid/internal/compare/cluster"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/marc21"
	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// reviewColumns put what is compared side by side, and what only the program reads last.
var reviewColumns = []string{
	"same", "question", "reasons", "title_a", "title_b", "name_a", "name_b", "imprint_a", "imprint_b", "extent_a", "extent_b",
	"file_a", "id_a", "file_b", "id_b", "score", "key_a", "key_b",
}

// A Review is the sheet of doubts. A person writes yes or no in its first column, and [ReadDecisions] reads that.
type Review struct{ out *csv.Writer }

// NewReview starts a review sheet.
func NewReview(w io.Writer) *Review {
	r := &Review{csv.NewWriter(w)}
	_ = r.out.Write(append([]string{sheet.ByteOrderMark + reviewColumns[0]}, reviewColumns[1:]...)) // an error stays in the writer until Close
	return r
}

// Add writes a doubt about a, which is its Low, and b.
func (r *Review) Add(a, b Member, d cluster.Doubt, reasons []string) error {
	row := []string{"", d.Cause.Words(), strings.Join(reasons, "; ")}
	theirs := described(b.Record)
	for i, ours := range described(a.Record) {
		row = append(row, ours, theirs[i])
	}
	row = append(row, a.File, a.ID(), b.File, b.ID(), fmt.Sprintf("%.2f", d.Score), KeyOf(a.Record), KeyOf(b.Record))
	return r.out.Write(sheet.EscapeAll(row))
}

// Keep writes a decision again, so that the newest sheet holds every answer.
func (r *Review) Keep(d Decision) error {
	return r.out.Write(sheet.EscapeAll(d.cells))
}

// Close writes the rest. It does not close the writer beneath.
func (r *Review) Close() error {
	r.out.Flush()
	return r.out.Error()
}

func described(r *marc.Record) [4]string {
	text := func(fields ...marc.Field) (all string) {
		for _, f := range fields {
			all = strings.TrimSpace(all + " " + f.Text(normalize.Letters))
		}
		return all
	}
	return [4]string{text(r.First("245")), r.First("1XX").Text("abcdnq"), text(r.First("250"), marc21.Imprint(r)), text(r.First("300"), r.First("440", "490"), r.First("086"))}
}

// KeyOf names a record in the review sheet, in a form that a spreadsheet leaves alone. It would round a long 001.
func KeyOf(r *marc.Record) string {
	_, hash, _ := strings.Cut(string(answers.ContentKey(r)), ":")
	return "k" + hash[:16]
}
