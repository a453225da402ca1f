package pgserver

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
)

// serverCommand goes through pg_ctl, as postgres refuses an administrator.
func (pg installation) serverCommand(clusterDir string, settings []string) *exec.Cmd {
	options := `"` + strings.Join(settings, `" "`) + `"`
	return pg.command("pg_ctl", "start", "--wait", "--timeout=3600", "-D", clusterDir, "-o", options)
}

// serves reports whether pid is a live PostgreSQL process. Windows does not
// readily tell for which cluster.
func serves(pid int, _ string) bool {
	return pid > 0 && !errors.Is(signal(pid, 0), fs.ErrNotExist)
}

// interrupt asks the server for a fast, clean shutdown.
func interrupt(pid int) error { return signal(pid, syscall.SIGINT) }

// signal writes to the pipe that stands in for signals in every PostgreSQL
// process on Windows, and waits for the echo.
func signal(pid int, sig syscall.Signal) error {
	pipe, err := os.OpenFile(`\\.\pipe\pgsignal_`+strconv.Itoa(pid), os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer pipe.Close()
	message := []byte{byte(sig)}
	if _, err := pipe.Write(message); err != nil {
		return err
	}
	_, err = pipe.Read(message)
	return err
}
