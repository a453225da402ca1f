// Package iameta reads the Internet Archive's own metadata of an item, a flat
// list of named values, and maps it to a brief MARC record.
package iameta

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marcgrid/marcgrid/internal/format/charset"
	"github.com/marcgrid/marcgrid/internal/format/codec"
	"github.com/marcgrid/marcgrid/internal/format/xmltree"
	"github.com/marcgrid/marcgrid/internal/marc"
	"github.com/marcgrid/marcgrid/internal/marc/identifier"
)

// The names of the two forms that the metadata comes in.
const (
	XML  = "ia-meta"
	JSON = "ia-meta-json"
)

// Metadata holds an item's values by their keys, which are in lower case.
type Metadata map[string][]string

// ReadXML reads an item's _meta.xml.
func ReadXML(data []byte) (Metadata, error) {
	var faults codec.Faults
	root, err := xmltree.Parse(charset.Undeclared(string(data), &faults), &faults)
	if err != nil {
		return nil, fmt.Errorf("read Internet Archive metadata: %w", err)
	}
	return metadataOf(root)
}

// FromTree maps the root element of a _meta.xml to MARC.
func FromTree(root xmltree.Element) (*marc.Record, error) {
	m, err := metadataOf(root)
	if err != nil {
		return nil, err
	}
	return m.Record(), nil
}

func metadataOf(root xmltree.Element) (Metadata, error) {
	m := Metadata{}
	for _, element := range root.Children() {
		m.add(element.Name(), element.Text())
	}
	if root.Name() != "metadata" || len(m) == 0 {
		return nil, errors.New("read Internet Archive metadata: no values in a metadata element")
	}
	return m, nil
}

// ReadJSON reads the metadata object of a reply of the Archive's metadata API,
// in which a value is a string when it occurs once and an array when it repeats.
func ReadJSON(data []byte) (Metadata, error) {
	var object map[string]any
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&object); err != nil {
		return nil, fmt.Errorf("read Internet Archive metadata: %w", err)
	}
	m := Metadata{}
	for key, value := range object {
		m.addJSON(key, value)
	}
	if len(m) == 0 {
		return nil, errors.New("read Internet Archive metadata: no values")
	}
	return m, nil
}

func (m Metadata) addJSON(key string, value any) {
	switch v := value.(type) {
	case string:
		m.add(key, v)
	case json.Number:
		m.add(key, v.String())
	case []any:
		for _, each := range v {
			m.addJSON(key, each)
		}
	}
}

func (m Metadata) add(key, value string) {
	key, value = strings.ToLower(key), subfieldText(value)
	if value != "" && !slices.Contains(m[key], value) {
		m[key] = append(m[key], value)
	}
}

// subfieldText replaces control characters with spaces and composes accents. Unlike
// normalize.OneLine it keeps no-break and ideographic spaces.
func subfieldText(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) })
	return norm.NFC.String(strings.Join(words, " "))
}

// first returns the first value under any of the keys, or "".
func (m Metadata) first(keys ...string) string {
	for _, key := range keys {
		if len(m[key]) > 0 {
			return m[key][0]
		}
	}
	return ""
}

// Identifiers returns, each once, the item's own identifier, its OCLC numbers,
// its identifier-bib and its google-id. The number in oclc-id and the one among
// the external identifiers may differ, and neither is known to be the better.
func (m Metadata) Identifiers() []identifier.ID {
	var ids []identifier.ID
	add := func(kind identifier.Kind, values ...string) {
		for _, value := range values {
			if id, ok := kind.Parse(value); ok && !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
	}
	add(identifier.Archive, m.first("identifier"))
	for _, numbers := range m["oclc-id"] {
		add(identifier.OCLC, strings.Split(numbers, ";")...)
	}
	for _, urn := range m["external-identifier"] {
		if strings.HasPrefix(urn, "urn:oclc:record:") {
			add(identifier.OCLC, urn)
		}
	}
	add(identifier.Bib, m["identifier-bib"]...)
	add(identifier.Google, m["google-id"]...)
	return ids
}
