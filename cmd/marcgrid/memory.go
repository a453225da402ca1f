package main

import (
	"os"
	"runtime/debug"
)

// collectLess suits the garbage collector to work that keeps little and discards
// much, up to about so many megabytes, and returns a function that undoes this.
// An operator's own choice stands.
func collectLess(megabytes int64) (undo func()) {
	if os.Getenv("GOGC")+os.Getenv("GOMEMLIMIT") != "" {
		return func() {}
	}
	percent, limit := debug.SetGCPercent(300), debug.SetMemoryLimit(megabytes<<20)
	return func() {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}
}
