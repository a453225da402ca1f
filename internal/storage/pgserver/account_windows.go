package pgserver

import (
	"syscall"

	"golang.org/x/sys/windows"
)

// An account is who the server runs as: on Windows always the current user,
// since initdb and pg_ctl drop an administrator's rights themselves.
type account struct{}

func accountFor(string) (account, error) { return account{}, nil }

// detached gives a child a hidden console of its own, so that Ctrl-C reaches
// marcgrid alone.
func (account) detached() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW | windows.CREATE_NEW_PROCESS_GROUP}
}

func (account) own(string) error   { return nil }
func (account) reach(string) error { return nil }

// privateToOwnerOf is asked only of a folder in the user's own temporary
// folder, whose access list it inherits.
func privateToOwnerOf(_, _ string) bool { return true }
