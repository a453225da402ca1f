// Package yamlfile reads the YAML files that people write. It forgives the
// encoding and the letter case of keys, and reports mistakes by line.
package yamlfile

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// MaxSize is the largest file that is read, in bytes.
const MaxSize = 1 << 20

// Decode reads a file into the struct that into points to. A key that the struct
// lacks is a mistake. If rewrite is not nil, every value passes through it.
func Decode(data []byte, into any, rewrite func(string) string) error {
	if len(data) > MaxSize {
		return fmt.Errorf("the file is larger than %d KB", MaxSize>>10)
	}
	text, err := unpasted(AsText(data))
	if err != nil {
		return err
	}
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil {
		return plain(err)
	}
	if len(root.Content) == 0 {
		return nil
	}
	if err := tidy(root.Content[0], reflect.TypeOf(into), rewrite); err != nil {
		return err
	}
	return plain(root.Decode(into))
}

var unmarshaler = reflect.TypeFor[yaml.Unmarshaler]()

// tidy checks a node against the type it is meant for, and spells its keys as that type does.
func tidy(node *yaml.Node, t reflect.Type, rewrite func(string) string) error {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	switch {
	case node.Kind == yaml.ScalarNode && rewrite != nil:
		if value := rewrite(node.Value); value != node.Value {
			node.Value = value
			if t.Kind() != reflect.String {
				node.Tag, node.Style = "", 0
			}
		}
	case t == reflect.TypeFor[Text]():
	case node.Kind == yaml.MappingNode && t.Kind() == reflect.Struct:
		return tidyStruct(node, t, rewrite)
	case reflect.PointerTo(t).Implements(unmarshaler):
	case node.Kind == yaml.SequenceNode && t.Kind() == reflect.Slice, node.Kind == yaml.MappingNode && t.Kind() == reflect.Map:
		for _, child := range node.Content {
			if err := tidy(child, t.Elem(), rewrite); err != nil {
				return err
			}
		}
	}
	return nil
}

func tidyStruct(node *yaml.Node, t reflect.Type, rewrite func(string) string) error {
	fields := map[string]reflect.Type{}
	for _, field := range reflect.VisibleFields(t) {
		if key, _, _ := strings.Cut(field.Tag.Get("yaml"), ","); key != "" && key != "-" {
			fields[key] = field.Type
		}
	}
	for pair := range slices.Chunk(node.Content, 2) {
		key, written := pair[0], pair[0].Value
		if key.Tag == "!!merge" {
			continue
		}
		key.Value = strings.ReplaceAll(strings.ToLower(strings.TrimSpace(written)), "-", "_")
		field, ok := fields[key.Value]
		if !ok {
			return fmt.Errorf("line %d: %q is not known here; use one of %s", key.Line, written, strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
		}
		if err := tidy(pair[1], field, rewrite); err != nil {
			return err
		}
	}
	return nil
}

var wrongType = regexp.MustCompile(`cannot unmarshal .* into (\S+)$`)

var advices = map[string]string{
	"mapping values are not allowed": "put quotes around text that has a colon, and indent a line as far as those like it",
	"unknown escape character":       "put 'single quotes' around text that has a backslash",
	"cannot start any token":         "indent with spaces, not tabs, and put quotes around text that starts with a sign",
	"did not find expected":          "check the indentation, quotes and brackets from this line on",
}

// plain puts the library's errors into words that do not need Go to be understood.
func plain(err error) error {
	if err == nil {
		return nil
	}
	message := strings.TrimPrefix(err.Error(), "yaml: ")
	if mistakes, ok := errors.AsType[*yaml.TypeError](err); ok {
		message = mistakes.Errors[0]
	}
	if m := wrongType.FindStringSubmatch(message); m != nil {
		message = strings.Replace(message, m[0], "expected "+describeType(m[1]), 1)
	}
	for symptom, advice := range advices {
		if strings.Contains(message, symptom) {
			if message += "; " + advice; !strings.HasPrefix(message, "line ") {
				message = "line 1: " + message // the one line that the library does not name
			}
		}
	}
	return errors.New(message)
}

func describeType(name string) string {
	switch {
	case strings.HasPrefix(name, "[]"):
		return "a list"
	case name == "bool":
		return "true or false"
	case strings.HasPrefix(name, "int"), strings.HasPrefix(name, "float"):
		return "a number"
	case name == "string":
		return "text (put quotes around text that starts with { or [)"
	}
	return "keys with values"
}
