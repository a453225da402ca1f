package yamlfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/marcgrid/marcgrid/internal/base/lazy"
)

// partial holds the mistakes of a file whose sound parts were read.
type partial struct{ error }

// IsPartial reports whether [Decode] read all of the file but the mistakes in err,
// so that its caller can go on and name its own with them.
func IsPartial(err error) bool {
	_, ok := errors.AsType[partial](err)
	return ok
}

// Join makes one error of mistakes, each on a line, in the order of the file.
// It passes over those that are nil.
func Join(mistakes ...error) error {
	all := errors.Join(mistakes...)
	if all == nil {
		return nil
	}
	lines := strings.Split(all.Error(), "\n")
	slices.SortStableFunc(lines, func(a, b string) int { return cmp.Compare(lineOf(a), lineOf(b)) })
	return errors.New(strings.Join(slices.Compact(lines), "\n"))
}

// Lines returns the numbers of the lines that the mistakes in err name. They are read
// from its text, which is the only place where the YAML library gives them.
func Lines(err error) (lines []int) {
	for mistake := range strings.SplitSeq(err.Error(), "\n") {
		if line := lineOf(mistake); line > 0 {
			lines = append(lines, line)
		}
	}
	return slices.Compact(lines)
}

func mistakeAt(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// lineOf returns 0 for a mistake that names no line.
func lineOf(mistake string) int {
	place, _, _ := strings.Cut(strings.TrimPrefix(mistake, "line "), ":")
	line, _ := strconv.Atoi(place)
	return line
}

var wrongType = lazy.Regexp(`(?s)cannot unmarshal .* into (\S+)$`)

var advice = []struct{ symptom, remedy string }{
	{"mapping values are not allowed", "put quotes around text that has a colon, and indent a line as far as those like it"},
	{"unknown escape character", "put 'single quotes' around text that has a backslash"},
	{"cannot start any token", "indent with spaces, not tabs, and put quotes around text that starts with a sign"},
	{"tab character", "indent with spaces, not tabs"},
	{"did not find expected", "check the indentation, quotes and brackets from this line on"},
	{"could not find expected", "put a colon and a space after each key"},
	{"unexpected end of stream", "close the quotes"},
}

// plain puts a message of the library into words that do not need Go to be understood.
func plain(message string) error {
	message = strings.TrimPrefix(message, "yaml: ")
	if m := wrongType().FindStringSubmatch(message); m != nil {
		message = strings.Replace(message, m[0], expected(m[1]), 1)
	}
	for _, a := range advice {
		if strings.Contains(message, a.symptom) {
			if lineOf(message) == 0 {
				message = "line 1: " + message // the one line that the library does not name
			}
			return errors.New(message + "; " + a.remedy)
		}
	}
	return errors.New(message)
}

// expected says what a value of a Go type looks like.
func expected(goType string) string {
	switch {
	case strings.HasPrefix(goType, "[]"):
		return "expected a list"
	case goType == "bool":
		return "expected true or false"
	case strings.HasPrefix(goType, "int"), strings.HasPrefix(goType, "float"):
		return "expected a number"
	case goType == "string":
		return "expected text (put quotes around text that starts with { or [)"
	}
	return "expected keys with values"
}
