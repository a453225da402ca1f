package iso2709

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An entry is what the directory says of a field; an unreadable number is -1.
type entry struct {
	tag          string
	size, offset int
}

func entryAt(directory string, i int) entry {
	e := directory[i*entrySize:][:entrySize]
	return entry{e[:3], number(e[3:7]), number(e[7:])}
}

// in returns the content of the field, if the entry marks out a whole one.
func (e entry) in(data string) (string, bool) {
	end := e.offset + e.size
	if e.size < 1 || e.offset < 0 || end > len(data) || data[end-1] != fieldEnd || e.offset > 0 && data[e.offset-1] != fieldEnd {
		return "", false
	}
	return data[e.offset : end-1], true
}

// locate returns the fields in the directory's order, each with its whole
// content as its Value.
func locate(buf *codec.Buffer, directory, data string, faults *codec.Faults) ([]marc.Field, error) {
	fields, covered := byDirectory(buf, directory, data)
	if covered == len(data) {
		return fields, nil
	}
	recovered, err := byTerminators(directory, data)
	switch {
	case err == nil:
		faults.Add("the directory is wrong; fields were found by their terminators", "")
		return recovered, nil
	case len(fields) > 0 && covered < len(data):
		faults.Add("data that the directory does not list was left out", strconv.Itoa(len(data)-covered)+" bytes")
		return fields, nil
	}
	if fields, ok := bySizes(directory, data); ok {
		faults.Add("field terminators are wrong; fields were found by their lengths", "")
		return fields, nil
	}
	return nil, err
}

// byDirectory returns the fields and the number of bytes they cover, or -1 if
// any entry is wrong.
func byDirectory(buf *codec.Buffer, directory, data string) (fields []marc.Field, covered int) {
	if len(directory)%entrySize != 0 {
		return nil, -1
	}
	count := len(directory) / entrySize
	fields = buf.Fields(count)[:count]
	for i := range fields {
		e := entryAt(directory, i)
		content, ok := e.in(data)
		if covered += e.size; !ok || covered > len(data) {
			return nil, -1
		}
		fields[i] = marc.Control(e.tag, content)
	}
	return fields, covered
}

// byTerminators takes only the tags from the directory.
func byTerminators(directory, data string) ([]marc.Field, error) {
	listed, found := len(directory)/entrySize, strings.Count(strings.TrimSuffix(data, "\x1E"), "\x1E")+1
	mismatch := fmt.Errorf("the directory lists %d fields, but the record has %d", listed, found)
	if found > listed {
		return nil, mismatch
	}
	contents := strings.Split(strings.TrimSuffix(data, "\x1E"), "\x1E")
	if tags, ok := overflowedTags(directory, contents); ok {
		fields := make([]marc.Field, found)
		for i := range fields {
			fields[i] = marc.Control(tags[i], contents[i])
		}
		return fields, nil
	}
	if len(directory)%entrySize != 0 {
		return nil, errors.New("the directory is not made of 12-byte entries")
	}
	if found < listed {
		return nil, mismatch
	}
	fields := make([]marc.Field, found)
	for place, i := range dataOrder(directory, contents) {
		fields[i] = marc.Control(entryAt(directory, i).tag, contents[place])
	}
	return fields, nil
}

// overflowedTags reads a directory whose writer gave large numbers more digits
// than they have room for.
func overflowedTags(directory string, contents []string) (tags []string, ok bool) {
	if len(directory) == len(contents)*entrySize {
		return nil, false
	}
	offset := 0
	for _, content := range contents {
		size := len(content) + 1
		width := 3 + max(4, len(strconv.Itoa(size))) + max(5, len(strconv.Itoa(offset)))
		if width > len(directory) {
			return nil, false
		}
		tags, directory = append(tags, directory[:3]), directory[width:]
		offset += size
	}
	return tags, directory == ""
}

// dataOrder says which directory entry each content belongs to. Wrong offsets may still be
// in the right order, which is used if it makes the lengths fit better.
func dataOrder(directory string, contents []string) []int {
	listed := make([]int, len(contents))
	for i := range listed {
		listed[i] = i
	}
	ranked := slices.SortedStableFunc(slices.Values(listed), func(a, b int) int {
		return cmp.Compare(entryAt(directory, a).offset, entryAt(directory, b).offset)
	})
	misfit := func(order []int) (sum int) {
		for place, i := range order {
			difference := entryAt(directory, i).size - len(contents[place]) - 1
			sum += max(difference, -difference)
		}
		return sum
	}
	if misfit(ranked) < misfit(listed) {
		return ranked
	}
	return listed
}

// bySizes cuts data by the directory's lengths alone, if they add up.
func bySizes(directory, data string) (fields []marc.Field, ok bool) {
	for i := range len(directory) / entrySize {
		e := entryAt(directory, i)
		if e.size < 0 || e.size > len(data) {
			return nil, false
		}
		fields, data = append(fields, marc.Control(e.tag, strings.TrimSuffix(data[:e.size], "\x1E"))), data[e.size:]
	}
	return fields, data == "" && len(directory)%entrySize == 0
}
