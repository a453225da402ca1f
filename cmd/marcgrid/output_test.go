package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOutputFilesNameChoosesFormatAndCompression(t *testing.T) {
	s := newShell(t)
	path := filepath.Join(t.TempDir(), "records.MRC.gz")
	s.run(0, "convert", "-o", path, sample("sound.xml"))
	if packed, _ := os.ReadFile(path); !strings.HasPrefix(string(packed), "\x1f\x8b") {
		t.Errorf("the file begins %.20q", packed)
	}
	got, _ := s.run(0, "convert", "--from", "marc", "--to", "marc", path)
	if want, _ := s.run(0, "convert", "--to", "marc", sample("sound.xml")); got != want {
		t.Errorf("the file holds %q, want %q", got, want)
	}
	_, said := s.run(0, "convert", "-o", filepath.Join(t.TempDir(), "records.xlsx"), sample("sound.xml"))
	s.contains(said, ".xlsx names no format", "written as marcxml")
}

func TestOutputThroughALinkMayBeTheInput(t *testing.T) {
	s := newShell(t)
	target := s.file("records.mrk", nana("a", "1880"))
	link := filepath.Join(t.TempDir(), "latest.json")
	if err := os.Symlink(target, link); err != nil {
		t.Skip(err)
	}
	s.run(0, "convert", "-o", link, link)
	text, _ := os.ReadFile(target)
	s.contains(string(text), `{"a":"Nana"}`)
}

func TestAFileOfRecordsIsNotLostByMistake(t *testing.T) {
	s := newShell(t).withDatabase()
	records := nana("a", "1880")
	file := s.file("nana.mrk", records)
	s.run(0, "catalog", "load", file)
	_, message := s.run(exitWrongCall, "backup", file)
	s.contains(message, "is not a backup")
	_, message = s.run(exitFailed, "export", "--search", "nothing", "-o", file)
	s.contains(message, "no record to export")
	if kept, err := os.ReadFile(file); err != nil || string(kept) != records {
		t.Errorf("the file holds %q, %v", kept, err)
	}
	for range 2 {
		s.run(0, "backup", file+".backup")
	}
}

func TestAnOutputFileWithoutItsFlagGetsAHint(t *testing.T) {
	s := newShell(t)
	file := s.file("nana.mrk", nana("a", "1880"))
	_, message := s.run(exitFailed, "convert", file, file+".xml")
	s.contains(message, "put -o before it")
}
