// Package lazy defers initialisation, so that commands start quickly.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a pattern that is compiled at its first use. An invalid one panics then.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
