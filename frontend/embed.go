// Package frontend holds the built web interface, so that Go alone builds a working binary.
package frontend

import (
	"embed"
	"io/fs"
)

//go:embed all:dist
var dist embed.FS

// Files returns the built interface, with index.html at its root.
func Files() fs.FS {
	files, err := fs.Sub(dist, "dist")
	if err != nil {
		panic(err) // fs.Sub fails only for a malformed path
	}
	return files
}
