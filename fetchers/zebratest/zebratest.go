// Package zebratest runs Zebra, a real SRU and Z39.50 server, on 127.0.0.1 with a
// small catalogue, and checks what a source finds in it.
package zebratest

import (
	"embed"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"
)

// The server's database, and the login for [StartWithLogin].
const (
	Database = "Default"
	Username = "reader"
	Password = "open-sesame"
)

//go:embed config
var config embed.FS

// Start runs a server until the test ends, and returns its host and port.
func Start(t *testing.T) string {
	t.Helper()
	return serve(t, prepare(t))
}

// StartWithLogin is [Start] for a server that admits only [Username].
func StartWithLogin(t *testing.T) string {
	t.Helper()
	dir := prepare(t)
	settings, err := config.ReadFile("config/zebra.cfg")
	must(t, err)
	must(t, os.WriteFile(filepath.Join(dir, "zebra.cfg"), append(settings, "passwd: passwords\n"...), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "passwords"), []byte(Username+":"+Password+"\n"), 0o600))
	return serve(t, dir)
}

// prepare returns a folder with the server's settings and its indexed records.
func prepare(t *testing.T) string {
	t.Helper()
	if testing.Short() {
		t.Skip("it needs Zebra")
	}
	if _, err := exec.LookPath("zebrasrv"); err != nil && runtime.GOOS == "linux" {
		t.Fatal("Zebra is not installed; run .ci/install zebra")
	} else if err != nil {
		t.Skip("Zebra is not installed")
	}
	dir := t.TempDir()
	files, err := fs.Sub(config, "config")
	must(t, err)
	must(t, os.CopyFS(dir, files))
	must(t, os.WriteFile(filepath.Join(dir, "records.xml"), collection(), 0o600))

	index := exec.CommandContext(t.Context(), "zebraidx", "update", "records.xml")
	index.Dir = dir
	if log, err := index.CombinedOutput(); err != nil {
		t.Fatalf("zebraidx: %v\n%s", err, log)
	}
	return dir
}

func serve(t *testing.T, dir string) string {
	t.Helper()
	free, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	address := free.Addr().String()
	must(t, free.Close())

	// With -S it does not fork, so there is one process to end.
	server := exec.CommandContext(t.Context(), "zebrasrv", "-S", "-v", "none,warn,fatal", "-f", "server.xml", "tcp:"+address)
	server.Dir, server.Stderr = dir, t.Output()
	must(t, server.Start())
	ended := make(chan struct{})
	go func() {
		_ = server.Wait() // it only ever ends by failing or being killed
		close(ended)
	}()
	t.Cleanup(func() { <-ended })

	for {
		if conn, err := net.Dial("tcp", address); err == nil {
			must(t, conn.Close())
			return address
		}
		select {
		case <-ended:
			t.Fatalf("zebrasrv ended before it listened: %v", server.ProcessState)
		case <-time.After(10 * time.Millisecond):
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
