package pgserver

import (
	"os/exec"
	"syscall"
)

// endWithParent makes the server quit when this process dies, so that a test
// which panics or times out leaves none running.
func endWithParent(cmd *exec.Cmd) { cmd.SysProcAttr.Pdeathsig = syscall.SIGQUIT }
