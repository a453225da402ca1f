package settings

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/fetchers"
)

// parse turns the text of a field into the value that the settings file would have.
func parse(field fetchers.SettingField, text string) (any, error) {
	switch field.Kind {
	case fetchers.NumberField:
		n, err := strconv.ParseFloat(text, 64)
		if err != nil || !(n >= 0) || math.IsInf(n, 0) {
			return nil, fmt.Errorf("%s is %q; give a number from 0 up, such as 0.5", field.Label, text)
		}
		return n, nil
	case fetchers.FlagField:
		on, err := strconv.ParseBool(text)
		if err != nil {
			return nil, fmt.Errorf("%s is %q; use true or false", field.Label, text)
		}
		return on, nil
	case fetchers.WordsField:
		return items(text, ","), nil
	case fetchers.TagsField:
		tags := strings.Fields(strings.ReplaceAll(strings.ToUpper(text), ",", " "))
		if at := slices.IndexFunc(tags, func(tag string) bool { return len(tag) != 3 }); at >= 0 {
			return nil, fmt.Errorf("%s has %q; write a tag as in 590 or 9XX", field.Label, tags[at])
		}
		return tags, nil
	case fetchers.PairsField, fetchers.MarksField:
		return parseLines(field, text)
	}
	return text, nil
}

func parseLines(field fetchers.SettingField, text string) (any, error) {
	pairs, marks := map[string]string{}, []map[string]string{}
	for _, line := range items(text, "\n") {
		name, value, ok := strings.Cut(line, ":")
		if !ok {
			return nil, fmt.Errorf("%s has the line %q; put a colon between its two parts", field.Label, line)
		}
		name, value = strings.TrimSpace(name), strings.TrimSpace(value)
		if _, twice := pairs[name]; twice && field.Kind == fetchers.PairsField {
			return nil, fmt.Errorf("%s has %q twice; keep one", field.Label, name)
		}
		pairs[name], marks = value, append(marks, map[string]string{"field": name, "pattern": value})
	}
	if field.Kind == fetchers.MarksField {
		return marks, nil
	}
	return pairs, nil
}

func items(text, separator string) []string {
	list := []string{}
	for item := range strings.SplitSeq(text, separator) {
		if item = strings.TrimSpace(item); item != "" {
			list = append(list, item)
		}
	}
	return list
}

// show is the reverse of parse.
func show(value any) string {
	var parts []string
	separator := "\n"
	switch value := value.(type) {
	case nil:
	case map[string]any:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			parts = append(parts, name+": "+show(value[name]))
		}
	case []any:
		for _, item := range value {
			if mark, ok := item.(map[string]any); ok {
				parts = append(parts, show(mark["field"])+": "+show(mark["pattern"]))
			} else {
				parts, separator = append(parts, show(item)), ", "
			}
		}
	default:
		return fmt.Sprint(value)
	}
	return strings.Join(parts, separator)
}

// get returns the value of a key such as merge.weights.brief.
func get(document map[string]any, key string) any {
	first, rest, nested := strings.Cut(key, ".")
	if !nested {
		return document[key]
	}
	below, _ := document[first].(map[string]any)
	return get(below, rest)
}

func put(document map[string]any, key string, value any) {
	first, rest, nested := strings.Cut(key, ".")
	if !nested {
		document[key] = value
		return
	}
	below, ok := document[first].(map[string]any)
	if !ok {
		below = map[string]any{}
		document[first] = below
	}
	put(below, rest, value)
}
