package dedupe

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/fault"
	"github.com/marcgrid/marcgrid/internal/format/sheet"
)

// A Row says which master stands for one record.
type Row struct {
	File     string
	Position int
	// ID is the record's 001, and Number what its system overlays on. They are often the same.
	ID, Number string
	// KeptFile is the file of the master's base. KeptID is the master's 001, and KeptNumber the base's Number.
	KeptFile, KeptID, KeptNumber string
	Title                        string
	// IsKept means that it is the base, and IsShared that another file has a different record with its 001.
	IsKept, IsShared bool
}

func (j Joiner) rows(members []Member, master Master) []Row {
	base := members[master.Base]
	rows := make([]Row, len(members))
	for i, m := range members {
		rows[i] = Row{
			File: m.File, Position: m.Position, ID: m.ID(), Number: m.System.Number(m.Record), Title: master.Entry.Title,
			KeptFile: base.File, KeptID: master.Record.First("001").Value, KeptNumber: base.System.Number(base.Record),
			IsKept: i == master.Base, IsShared: j.isShared(m),
		}
	}
	return rows
}

// MapForms are the forms of a map: our own, which has every record, and the lists of duplicates that three systems take.
var MapForms = []string{"csv", "koha", "evergreen", "alma"}

// A Map of old to kept numbers is written a master at a time.
type Map interface {
	Add([]Row) error
	// Close writes the rest. It does not close the writer beneath.
	Close() error
}

type mapWriter struct {
	out  *csv.Writer
	form string
	// count is that of the masters, or in a system's list of the clusters, so far.
	count int
}

// NewMap starts a map in one of [MapForms].
func NewMap(w io.Writer, form string) (Map, error) {
	m := &mapWriter{out: csv.NewWriter(w), form: strings.ToLower(form)}
	switch m.form {
	case "csv":
		return m, m.out.Write([]string{sheet.ByteOrderMark + "file", "position", "id", "kept_id", "kept_file", "master", "fate", "number", "kept_number", "note"})
	case "alma":
		return m, m.out.Write([]string{"Group Number", "MMSID", "Identifier", "Records In Group", "Operation", "Material Type", "Brief Level", "Resource Type", "Held By", "Title"})
	case "evergreen":
		m.out.Comma = '\t'
		return m, nil
	case "koha":
		return m, nil
	}
	return nil, fault.Invalid("%q is not a form of the map. Choose from %s.", form, strings.Join(MapForms, ", "))
}

func (m *mapWriter) Add(rows []Row) error {
	if m.form == "csv" {
		return m.write(m.everyRecord(rows))
	}
	if len(rows) == 1 {
		return nil
	}
	for _, r := range rows {
		// The list would make the system merge some other record.
		if r.Number == "" || r.IsShared {
			return fault.Invalid("A list for %s needs records that each have a number of their own in one system. %q in %s has none. Use the form csv.", m.form, r.Title, r.File)
		}
	}
	return m.write(m.duplicates(rows))
}

func (m *mapWriter) everyRecord(rows []Row) (lines [][]string) {
	m.count++
	for _, r := range rows {
		fate, note, position := "joined", "", ""
		if len(rows) == 1 {
			fate = "single"
		} else if r.IsKept {
			fate = "kept"
		}
		if r.IsShared {
			note = "Another file has a different record with this 001."
		}
		if r.Position > 0 {
			position = strconv.Itoa(r.Position)
		}
		lines = append(lines, []string{r.File, position, r.ID, r.KeptID, r.KeptFile, strconv.Itoa(m.count), fate, r.Number, r.KeptNumber, note})
	}
	return lines
}

// duplicates gives each old number once, as a record may stand in two exports of one system.
func (m *mapWriter) duplicates(rows []Row) (lines [][]string) {
	kept := rows[0].KeptNumber
	numbers := []string{kept}
	for _, r := range rows {
		if !slices.Contains(numbers, r.Number) {
			numbers = append(numbers, r.Number)
		}
	}
	if len(numbers) == 1 {
		return nil
	}
	m.count++
	for _, number := range numbers {
		switch {
		case m.form == "koha":
			return [][]string{numbers}
		case m.form == "alma" && number == kept:
			lines = append(lines, m.almaLine(number, "preferred", len(numbers), rows[0]))
		case m.form == "alma":
			lines = append(lines, m.almaLine(number, "merge", len(numbers), rows[0]))
		case number != kept:
			lines = append(lines, []string{kept, number})
		}
	}
	return lines
}

func (m *mapWriter) almaLine(number, operation string, size int, r Row) []string {
	return []string{strconv.Itoa(m.count), number, r.KeptNumber, strconv.Itoa(size), operation, "", "", "", "", r.Title}
}

func (m *mapWriter) write(lines [][]string) (err error) {
	for _, line := range lines {
		err = cmp.Or(err, m.out.Write(sheet.EscapeAll(line)))
	}
	return err
}

func (m *mapWriter) Close() error {
	m.out.Flush()
	return m.out.Error()
}
