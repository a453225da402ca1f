//go:build unix

package pgserver

import (
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
)

func (pg installation) serverCommand(clusterDir string, settings []string) *exec.Cmd {
	return pg.command("postgres", append([]string{"-D", clusterDir}, settings...)...)
}

// serves reports whether pid is a live server started for the cluster.
func serves(pid int, clusterDir string) bool {
	return pid > 0 && strings.Contains(commandLine(pid), "postgres -D "+clusterDir+" ")
}

// commandLine is empty for a process that is gone, be it reaped or not.
func commandLine(pid int) string {
	if runtime.GOOS == "linux" {
		args, _ := os.ReadFile("/proc/" + strconv.Itoa(pid) + "/cmdline")
		return strings.ReplaceAll(string(args), "\x00", " ")
	}
	ps := exec.Command("/bin/ps", "-ww", "-o", "command=", "-p", strconv.Itoa(pid))
	ps.Env = []string{"LC_ALL=" + locale()} // or it escapes letters beyond ASCII
	line, _ := ps.Output()
	return string(line)
}

// interrupt asks the server for a fast, clean shutdown.
func interrupt(pid int) error { return syscall.Kill(pid, syscall.SIGINT) }
