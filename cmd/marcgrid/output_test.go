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
