package format_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"iter"
	"path/filepath"
	"testing"

	"github.com/marcgrid/marcgrid/internal/format"
	"github.com/marcgrid/marcgrid/internal/format/iso2709"
	"github.com/marcgrid/marcgrid/internal/format/marcxml"
	"github.com/marcgrid/marcgrid/internal/marc"
)

func BenchmarkFormats(b *testing.B) {
	unzipped, err := gzip.NewReader(bytes.NewReader(readFile(b, filepath.Join(corpus(b, "bulk"), "part-04.mrc.gz"))))
	if err != nil {
		b.Fatal(err)
	}
	binary, err := io.ReadAll(unzipped)
	if err != nil {
		b.Fatal(err)
	}
	var records []*marc.Record
	for _, item := range readAll(b, binary) {
		records = append(records, item.Record)
	}
	for _, f := range []struct {
		name  string
		file  []byte
		write func([]byte, *marc.Record) ([]byte, error)
	}{
		{"marc", binary, iso2709.Append},
		{"marcxml", marcxml.Document(records...), func(b []byte, r *marc.Record) ([]byte, error) { return marcxml.Append(b, r), nil }},
	} {
		run := func(step string, pass func() error) {
			b.Run(f.name+"/"+step, func(b *testing.B) {
				b.SetBytes(int64(len(f.file)))
				for b.Loop() {
					if err := pass(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
		run("split", func() error { return drain(format.Split(bytes.NewReader(f.file), f.name, "")) })
		run("read", func() error { return drain(format.Read(bytes.NewReader(f.file), f.name)) })
		run("write", func() (err error) {
			var out []byte
			for i := 0; i < len(records) && err == nil; i++ {
				out, err = f.write(out[:0], records[i])
			}
			return err
		})
	}
}

func drain[T any](all iter.Seq2[T, error]) error {
	for _, err := range all {
		if err != nil {
			return err
		}
	}
	return nil
}
