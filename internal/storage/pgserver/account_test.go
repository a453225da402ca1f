//go:build unix

package pgserver

import (
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"testing"
)

func needRoot(t *testing.T) {
	t.Helper()
	if !isRoot() {
		t.Skip("only root runs the server under another account")
	}
}

func TestDefaultDataDir(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_DATA_HOME", "")
	dir, err := DefaultDataDir()
	must(t, err)
	if !isRoot() {
		if rel, _ := filepath.Rel(home, dir); !filepath.IsLocal(rel) {
			t.Errorf("%s is not in the home folder", dir)
		}
		return
	}
	owner, err := systemAccount()
	must(t, err)
	must(t, os.Chmod(home, 0o700))
	if err := owner.reach(dir); err != nil {
		t.Errorf("root's default folder is unusable: %v", err)
	}
}

func TestRootIsToldWhichFolderBarsTheWay(t *testing.T) {
	needRoot(t)
	t.Parallel()
	home := filepath.Join(tempDir(t), "home")
	must(t, os.Mkdir(home, 0o700))
	dir := filepath.Join(home, "library", "data")
	wantRefusal(t, Options{DataDir: dir}, "cannot reach "+dir, "chmod o+x "+strconv.Quote(home), "--data")

	must(t, os.Chmod(home, 0o701))
	storeTitle(t, start(t, dir).URL())
}

func TestRootIsToldToHandOverCopiedData(t *testing.T) {
	needRoot(t)
	t.Parallel()
	dir := tempDir(t)
	must(t, os.Mkdir(filepath.Join(dir, "postgres"), 0o700))
	must(t, os.WriteFile(filepath.Join(dir, "postgres", "PG_VERSION"), []byte("17\n"), 0o600))
	wantRefusal(t, Options{DataDir: dir}, "belongs to root", "chown -R")
}

func TestRootRunsAnOrdinaryUsersDataAsThatUser(t *testing.T) {
	needRoot(t)
	t.Parallel()
	nobody, err := user.Lookup("nobody")
	must(t, err)
	uid, err := strconv.Atoi(nobody.Uid)
	must(t, err)
	ordinary := newAccount(uint32(uid), uint32(uid))
	dir := tempDir(t)
	must(t, ordinary.own(dir))

	// The test binary lies in a folder of root's alone.
	program := filepath.Join(tempDir(t), "holder")
	must(t, exec.Command("install", "-m", "755", os.Args[0], program).Run())
	cmd := exec.Command(program)
	cmd.Dir, cmd.SysProcAttr = dir, ordinary.detached()
	h := startHolder(t, cmd, dir)
	storeTitle(t, h.url)
	h.leave(t)
	wantStopped(t, dir)

	wantTitle(t, start(t, dir).URL())
	info, err := os.Stat(filepath.Join(dir, "postgres", "postmaster.pid"))
	must(t, err)
	if got := ownerOf(info).Uid; got != uint32(uid) {
		t.Errorf("the server runs as %s, want nobody", nameOf(got))
	}
}
