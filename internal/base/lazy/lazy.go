// Package lazy puts off work that every command would otherwise pay for as it starts.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a pattern that is compiled at its first use. It panics then on a mistake.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
