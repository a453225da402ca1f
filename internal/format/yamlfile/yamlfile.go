// Package yamlfile reads the YAML files that people write. It forgives the
// encoding and the letter case of keys, and reports mistakes by line.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/marcgrid/marcgrid/internal/marc/normalize"
)

// MaxSize is the largest file that is read, in bytes.
const MaxSize = 1 << 20

// Decode reads a file into the struct that into points to. If rewrite is not nil,
// every value passes through it.
//
// Unless the file is no YAML at all, the error names every key that the struct
// lacks and every value of the wrong kind, one a line; see [IsPartial].
func Decode(data []byte, into any, rewrite func(string) string) error {
	root, err := parse(data)
	if root == nil {
		return err
	}
	w := walk{rewrite: rewrite}
	w.visit(root, reflect.TypeOf(into))
	err = root.Decode(into)
	if wrong, ok := errors.AsType[*yaml.TypeError](err); ok {
		for _, message := range wrong.Errors {
			w.mistakes = append(w.mistakes, plain(message))
		}
	} else if err != nil {
		return Join(append(w.mistakes, plain(err.Error()))...)
	}
	if err = Join(w.mistakes...); err == nil || root.Kind != yaml.MappingNode {
		return err
	}
	return partial{err}
}

// parse returns the one document of a file, or nil if it is empty.
func parse(data []byte) (root *yaml.Node, err error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("the file is larger than %d KB", MaxSize>>10)
	}
	text, err := cleanPasted(AsText(data))
	if err != nil {
		return nil, err
	}
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, plain(err.Error())
		case document.Content[0].Tag == "!!null":
		case root != nil:
			return nil, mistakeAt(document.Line, "--- begins a second document, which would not be read; remove it")
		default:
			root = document.Content[0]
		}
	}
}

// A walk checks the nodes of a file against the Go types that they decode into, and
// corrects the spelling of their keys.
type walk struct {
	rewrite  func(string) string
	mistakes []error
}

func (w *walk) visit(node *yaml.Node, t reflect.Type) {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	switch {
	case node.Kind == yaml.ScalarNode:
		if w.rewrite != nil {
			node.Value = w.rewrite(node.Value)
		}
		if zero := reflect.Zero(t); t.Kind() == reflect.Bool || zero.CanInt() || zero.CanFloat() {
			node.Tag, node.Style = "", 0 // in quotes it is still a number, or true
		}
	case reflect.PointerTo(t).Implements(reflect.TypeFor[yaml.Unmarshaler]()):
	case node.Kind == yaml.MappingNode && t.Kind() == reflect.Struct:
		w.visitStruct(node, fieldsOf(t))
	case node.Kind == yaml.SequenceNode && t.Kind() == reflect.Slice, node.Kind == yaml.MappingNode && t.Kind() == reflect.Map:
		for _, child := range node.Content {
			w.visit(child, t.Elem())
		}
	}
}

// visitStruct leaves out the keys that are mistakes. One that is only misspelt
// is read as it was meant, so that its absence is not a second mistake.
func (w *walk) visitStruct(node *yaml.Node, fields map[string]reflect.Type) {
	first := map[string]*yaml.Node{}
	for pair := range slices.Chunk(node.Content, 2) {
		if name := spelling(pair[0].Value); first[name] == nil {
			first[name] = pair[0]
		}
	}
	var kept []*yaml.Node
	for pair := range slices.Chunk(node.Content, 2) {
		key, name := pair[0], spelling(pair[0].Value)
		switch {
		case key.Tag == "!!merge":
			kept = append(kept, pair...)
			continue
		case fields[name] == nil:
			if name = w.guessKey(key, fields); name == "" || first[name] != nil {
				continue
			}
			first[name] = key
		case first[name] != key:
			w.note(key, "%q is given on line %d already; keep one", key.Value, first[name].Line)
			continue
		}
		key.SetString(name)
		w.visit(pair[1], fields[name])
		kept = append(kept, pair...)
	}
	node.Content = kept
}

// guessKey notes an unknown key, and returns the field that it nearly names, or "".
func (w *walk) guessKey(key *yaml.Node, fields map[string]reflect.Type) string {
	const minSimilarity = 0.65 // one typo in three letters
	known := slices.Sorted(maps.Keys(fields))
	meant := normalize.Closest(spelling(key.Value), known, minSimilarity)
	if meant == "" {
		w.note(key, "%q is not known here; use one of %s", key.Value, strings.Join(known, ", "))
		return ""
	}
	w.note(key, "%q is not known here; did you mean %q?", key.Value, meant)
	return meant
}

func (w *walk) note(node *yaml.Node, format string, args ...any) {
	w.mistakes = append(w.mistakes, mistakeAt(node.Line, format, args...))
}

func spelling(key string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(strings.ToLower(key), "-", " ")), "_")
}

func fieldsOf(t reflect.Type) map[string]reflect.Type {
	fields := map[string]reflect.Type{}
	for _, field := range reflect.VisibleFields(t) {
		if key, _, _ := strings.Cut(field.Tag.Get("yaml"), ","); key != "" && key != "-" {
			fields[key] = field.Type
		}
	}
	return fields
}
