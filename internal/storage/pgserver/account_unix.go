//go:build unix

package pgserver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
)

// An account is who the server runs as. The zero value is the current user.
type account struct {
	name       string
	credential *syscall.Credential
}

// accountFor chooses the account for a cluster. PostgreSQL refuses to run as
// root, so root takes the cluster's owner or, for a new one, a system account.
func accountFor(clusterDir string) (account, error) {
	info, err := os.Stat(clusterDir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return account{}, err
	}
	exists := err == nil
	switch {
	case !isRoot() && exists && int(ownerOf(info).Uid) != os.Geteuid():
		return account{}, fmt.Errorf("%s belongs to %s; run marcgrid as that account or as root", clusterDir, nameOf(ownerOf(info).Uid))
	case !isRoot():
		return account{}, nil
	case exists && ownerOf(info).Uid != 0:
		return newAccount(ownerOf(info).Uid, ownerOf(info).Gid), nil
	}
	a, err := systemAccount()
	if entries, _ := os.ReadDir(clusterDir); err == nil && len(entries) > 0 {
		return account{}, fmt.Errorf("%s belongs to root, and PostgreSQL does not run as root; run `chown -R %s %[1]q`", clusterDir, a.name)
	}
	return a, err
}

func systemAccount() (account, error) {
	for _, name := range []string{"marcgrid", "postgres", "nobody"} {
		u, err := user.Lookup(name)
		if err != nil {
			continue
		}
		// Signed, since on macOS nobody is -2.
		uid, uidErr := strconv.ParseInt(u.Uid, 10, 64)
		gid, gidErr := strconv.ParseInt(u.Gid, 10, 64)
		return newAccount(uint32(uid), uint32(gid)), errors.Join(uidErr, gidErr)
	}
	return account{}, errors.New("PostgreSQL does not run as root and there is no account for it; run `useradd --system marcgrid`")
}

func newAccount(uid, gid uint32) account {
	return account{name: nameOf(uid), credential: &syscall.Credential{Uid: uid, Gid: gid}}
}

// detached runs a child as the account in a session of its own, so that
// Ctrl-C reaches marcgrid alone, which then stops the server in good order.
func (a account) detached() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setsid: true, Credential: a.credential}
}

// own hands a new, empty folder to the account.
func (a account) own(dir string) error {
	if a.credential == nil {
		return nil
	}
	return os.Lchown(dir, int(a.credential.Uid), int(a.credential.Gid))
}

// reach names the outermost folder that bars the account from dir, if any.
func (a account) reach(dir string) error {
	if a.credential == nil || a.canEnter(dir) {
		return nil
	}
	barrier := dir
	for parent := filepath.Dir(dir); parent != barrier && !a.canEnter(parent); parent = filepath.Dir(parent) {
		barrier = parent
	}
	return fmt.Errorf("as root, PostgreSQL runs under the account %s, which cannot reach %s: let it through with `chmod o+x %q`", a.name, dir, barrier)
}

// canEnter tries it, since access lists make mode bits a poor guide.
func (a account) canEnter(dir string) bool {
	cmd := exec.Command("/bin/sh", "-c", ":")
	cmd.Dir = dir
	cmd.SysProcAttr = a.detached()
	return !errors.Is(cmd.Run(), fs.ErrPermission)
}

// privateToOwnerOf reports whether dir is a real folder that only the owner
// of other may enter.
func privateToOwnerOf(dir, other string) bool {
	info, err := os.Lstat(dir)
	if err != nil || !info.IsDir() || info.Mode().Perm() != 0o700 {
		return false
	}
	otherInfo, err := os.Stat(other)
	return err == nil && ownerOf(info).Uid == ownerOf(otherInfo).Uid
}

func ownerOf(info fs.FileInfo) *syscall.Stat_t { return info.Sys().(*syscall.Stat_t) }

func nameOf(uid uint32) string {
	id := strconv.FormatUint(uint64(uid), 10)
	if u, err := user.LookupId(id); err == nil {
		return u.Username
	}
	return id
}
