package dedupe

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/cataloging/overlay"
	"github.com/marcgrid/marcgrid/internal/compare/match"
	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/marc"
)

// An Input is a record made ready for [Files.Add]. It keeps no part of the record.
type Input struct {
	place  format.Place
	packed marc.Packed
	sketch match.Sketch
}

// InputOf prepares a record. It is the costly half of adding one, and is safe for concurrent use.
func InputOf(item format.Item) Input {
	place := format.Place{File: item.File, Number: item.Number, ID: strings.Clone(item.Record.First("001").Value)}
	return Input{place, item.Record.Pack(), match.SketchOf(item.Record)}
}

// Files hold the records of one run, numbered in the order added. Only their sketches are in memory.
type Files struct {
	spool    *spool
	files    []file
	places   []place
	sketches []match.Sketch
}

type file struct {
	name, code string
	// first is the number of its first record.
	first  int
	system *overlay.System
}

type place struct {
	id             string
	file, position int32
}

// NewFiles returns an empty set, which must be closed.
func NewFiles() (*Files, error) {
	s, err := newSpool()
	return &Files{spool: s}, err
}

// Close removes the temporary file.
func (f *Files) Close() error { return f.spool.close() }

// Add takes records in the order of their files.
func (f *Files) Add(inputs ...Input) error {
	for _, in := range inputs {
		if len(f.files) == 0 || f.files[len(f.files)-1].name != in.place.File {
			f.files = append(f.files, file{name: in.place.File, first: len(f.places)})
		}
		f.places = append(f.places, place{in.place.ID, int32(len(f.files) - 1), int32(in.place.Number)})
		f.sketches = append(f.sketches, in.sketch)
		if err := f.spool.add(in.packed); err != nil {
			return err
		}
	}
	return nil
}

// sampled is how many of a file's records tell its system.
const sampled = 1000

// finish gives each file its system and a code of its own.
func (f *Files) finish(systems overlay.Systems) error {
	if err := f.spool.flush(); err != nil {
		return err
	}
	names := make([]string, len(f.files))
	for i, this := range f.files {
		names[i] = this.name
	}
	codes := CodesOf(names)
	for i := range f.files {
		this := &f.files[i]
		var sample []*marc.Record
		for n := this.first; n < min(this.first+sampled, len(f.places)) && int(f.places[n].file) == i; n++ {
			sample = append(sample, f.spool.record(n))
		}
		this.system, this.code = systems.Recognize(sample...), codes[this.name]
	}
	return f.spool.err()
}

func (f *Files) member(i int) Member {
	p := f.places[i]
	file := &f.files[p.file]
	return Member{File: file.name, Code: file.code, Position: int(p.position), Record: f.spool.record(i), System: file.system}
}
