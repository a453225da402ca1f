// Package backup copies a whole database to one file and back, with no help from
// pg_dump. It learns the tables from PostgreSQL's catalogue, so a migration needs
// no change here.
//
// A file is a Zstandard stream of text:
//
//	marcgrid backup 1
//	the manifest, as one line of JSON
//	the rows of each table in the manifest, in COPY's text format
//
// The manifest and each table end in a checksum line: `\.`, a space, and the
// SHA-256 of all the text before it, without the earlier checksum lines. No row can
// begin like one, as COPY doubles the backslashes in data.
package backup

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash"
	"io"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/marcgrid/marcgrid/internal/storage/store"
)

const (
	signature     = "marcgrid backup "
	formatVersion = 1
	checksumMark  = `\. `
)

// A manifest says what a file holds.
type manifest struct {
	Made      time.Time        `json:"made"`
	Schema    store.Version    `json:"schema"`
	Tables    []table          `json:"tables"`
	Sequences map[string]int64 `json:"sequences"`
}

// A Summary describes a backup that was written, checked or restored.
type Summary struct {
	Made   time.Time
	Schema store.Version
	// Rows counts the rows of each table.
	Rows map[string]int64
	// Foreign names the tables that a restore left out, as they are not marcgrid's.
	Foreign []string
}

func (m manifest) summary() Summary {
	return Summary{Made: m.Made, Schema: m.Schema, Rows: map[string]int64{}}
}

func checksumLine(sum hash.Hash) []byte {
	return fmt.Appendf(nil, "%s%x\n", checksumMark, sum.Sum(nil))
}

// A writer takes the rows of one table after another.
type writer struct {
	out *zstd.Encoder
	sum hash.Hash
}

func newWriter(out io.Writer, m manifest) (*writer, error) {
	text, err := json.Marshal(m)
	if err != nil {
		return nil, err
	}
	// One core, as the server is at work beside it.
	compressed, err := zstd.NewWriter(out, zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	w := &writer{out: compressed, sum: sha256.New()}
	if _, err := fmt.Fprintf(w, "%s%d\n%s\n", signature, formatVersion, text); err != nil {
		return nil, err
	}
	return w, w.writeChecksum()
}

func (w *writer) Write(p []byte) (int, error) {
	w.sum.Write(p)
	return w.out.Write(p)
}

func (w *writer) writeChecksum() error {
	_, err := w.out.Write(checksumLine(w.sum))
	return err
}

func (w *writer) close() error { return w.out.Close() }
