package localcatalog

import (
	"strings"

	"github.com/marcgrid/marcgrid/internal/compare/answers"
)

// NameOf returns the Identifier of a record, which people see: its key, after the
// name of its dump unless that is the default.
func NameOf(dump, key string) string {
	if dump == DefaultDump && !strings.Contains(key, "/") {
		return key
	}
	return dump + "/" + key
}

// AnswerKey returns what people's answers know a record by.
func AnswerKey(dump, key string) answers.Key {
	return answers.SourceKey(SourceName, NameOf(dump, key))
}

// parseName undoes [NameOf].
func parseName(name string) (dump, key string) {
	if dump, key, ok := strings.Cut(name, "/"); ok {
		return dump, key
	}
	return DefaultDump, name
}
