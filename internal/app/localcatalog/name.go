package localcatalog

import "strings"

// nameOf returns the Identifier of a record, which people see: its key, after the
// name of its dump unless that is the default.
func nameOf(dump, key string) string {
	if dump == DefaultDump && !strings.Contains(key, "/") {
		return key
	}
	return dump + "/" + key
}

// parseName undoes [nameOf].
func parseName(name string) (dump, key string) {
	if dump, key, ok := strings.Cut(name, "/"); ok {
		return dump, key
	}
	return DefaultDump, name
}
