//go:build unix

package pgserver

import (
	"os"
	"testing"
)

func TestStoppedServerIsRevivedWithItsData(t *testing.T) {
	t.Parallel()
	s := start(t, tempDir(t))
	storeTitle(t, s.URL())
	must(t, s.cluster.stop())
	must(t, s.revive(t.Context()))
	wantTitle(t, s.URL())

	must(t, s.cluster.stop())
	must(t, os.Rename(s.cluster.dir, s.cluster.dir+"-moved"))
	wantError(t, s.revive(t.Context()), "is gone")
}
