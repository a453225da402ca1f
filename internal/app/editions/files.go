package editions

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/edition"
	"github.com/marcgrid/marcgrid/internal/format"
)

// MaxBatchSize is the most bytes that a file may unpack to, if all its records are held in memory.
const MaxBatchSize = 400 << 20

// A File is one that a person gave, in any format that can be read.
type File struct {
	Name string
	Data []byte
}

// ReadFiles returns every record that can be read, and warnings about those
// that were repaired or lost. It fails if any file yields no record at all.
func ReadFiles(ctx context.Context, files []File) (records []edition.SourceRecord, warnings []string, err error) {
	var tally format.Tally
	budget := format.NewBudget(ctx, edition.MaxSourceSize)
	for _, file := range files {
		name := cmp.Or(edition.NameFrom(file.Name), "Uploaded file")
		found, notes, err := readFile(name, budget.Read(file.Data, name), &tally)
		if err != nil {
			return nil, nil, err
		}
		records, warnings = append(records, found...), append(warnings, notes...)
		if len(records) > edition.MaxSourceRecords {
			return nil, nil, fault.New(fault.ErrTooLarge, "The files have more than %d records, which is the most that an edition holds.", edition.MaxSourceRecords)
		}
	}
	return records, append(warnings, tally.Summary()...), cmp.Or(ctx.Err(), edition.CheckSources(records))
}

func readFile(name string, items iter.Seq2[format.Item, error], tally *format.Tally) (records []edition.SourceRecord, notes []string, err error) {
	for item, err := range items {
		if err = cmp.Or(err, item.Err); err != nil {
			if errors.Is(err, format.ErrLimit) || len(notes) > edition.MaxSourceRecords {
				return nil, nil, fault.New(fault.ErrTooLarge, "%v.", err)
			}
			notes = append(notes, err.Error())
			continue
		}
		if len(records) == edition.MaxSourceRecords {
			return nil, nil, fault.New(fault.ErrTooLarge, "%s has more than %d records, which is the most that an edition holds. To make an edition of each, import it as a batch.", name, edition.MaxSourceRecords)
		}
		for _, warning := range item.Warnings {
			if tally.Admit(warning) {
				notes = append(notes, warning.String())
			}
		}
		records = append(records, SourceRecordOf(item, name))
	}
	if len(records) == 0 {
		return nil, nil, fault.Invalid("%s", cmp.Or(append(notes, name+" holds no records.")...))
	}
	if len(records) > 1 {
		for i := range records {
			records[i].Label = fmt.Sprintf("%s (%d)", name, i+1)
		}
	}
	return records, notes, nil
}

// SourceRecordOf makes a source record of one that was read from a file.
func SourceRecordOf(item format.Item, fileName string) edition.SourceRecord {
	s := edition.SourceRecord{
		Source: edition.FileSource, Label: fileName, Identifier: item.ID,
		Format: string(item.Format), Record: item.Record, Original: item.Original,
	}
	for _, warning := range item.Warnings {
		s.Warnings = append(s.Warnings, warning.String())
	}
	return s
}
