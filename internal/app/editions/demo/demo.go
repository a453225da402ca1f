// Package demo holds the example editions of serve --demo.
//
// The books are real and in the public domain. The records were written for
// marcgrid to differ as catalogues do; their agencies and numbers are invented,
// and their details were not checked against a copy.
package demo

import (
	"embed"
	"path"
)

//go:embed editions
var files embed.FS

// An Edition is a book and the records that several catalogues have for it.
type Edition struct {
	Name  string
	Files []File
}

// A File is one record in MARCXML.
type File struct {
	Name string
	Data []byte
}

// Editions returns the examples. An edition's first file is a full record of
// the printed book, and so says which edition is meant.
func Editions() []Edition {
	return []Edition{
		{"Example: Catulli Veronensis liber (Oxford, 1878)", read("catullus", "university", "national", "german", "scan", "college")},
		{"Example: Muqaddimat Ibn Khaldūn (Beirut, 1900)", read("ibn-khaldun", "university", "national", "german", "college")},
		{"Example: Pride and prejudice (London, 1894)", read("austen", "university", "national", "scan", "public", "other-edition")},
	}
}

func read(folder string, catalogues ...string) []File {
	var found []File
	for _, catalogue := range catalogues {
		name := catalogue + ".xml"
		data, err := files.ReadFile(path.Join("editions", folder, name))
		if err != nil {
			panic(err)
		}
		found = append(found, File{name, data})
	}
	return found
}
