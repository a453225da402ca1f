package main

import (
	"cmp"
	"runtime/debug"
)

// release is set by "make dist", with -ldflags "-X main.release=v1.2.3".
var release string

// version is the release, or else what Go noted of the tag or commit.
func version() string {
	var built string
	if info, ok := debug.ReadBuildInfo(); ok {
		built = info.Main.Version
	}
	return cmp.Or(release, built, "(devel)")
}
