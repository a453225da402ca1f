// Package drill breaks things under a running marcgrid and checks what is left.
//
// Its tests drive the built binary against PostgreSQL clusters of their own, with
// a stand-in for a source, all on 127.0.0.1. They take minutes and need Linux, so
// they stand behind a build tag: run them with "make drills".
package drill
