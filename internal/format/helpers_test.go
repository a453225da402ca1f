package format_test

import (
	"bytes"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/marcgrid/marcgrid/internal/format"
)

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func readAll(tb rapid.TB, data []byte) (items []format.Item) {
	tb.Helper()
	for item, err := range format.Read(bytes.NewReader(data), "file") {
		if err != nil {
			tb.Fatal(err)
		}
		items = append(items, item)
	}
	return items
}

// checkOriginal fails unless the item's own bytes give its record again.
func checkOriginal(tb testing.TB, item format.Item) {
	tb.Helper()
	again, err := format.One(item.Original, "original")
	if err != nil || !again.Record.Equal(item.Record) {
		tb.Errorf("record %d from its original bytes: got %v, %v; want %v", item.Number, again.Record, err, item.Record)
	}
}
